package dev.coppice.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextIndexTest {
  @Test
  void agreesWithAMap() {
    List<String> prefixes = List.of("", "", "0", "-", "v", "999", "é and a long common start ");
    Random random = new Random(1);
    TextIndex index = new TextIndex();
    Map<String, Integer> model = new HashMap<>();
    for (int i = 0; i < 50_000; i++) {
      String text = prefixes.get(random.nextInt(prefixes.size())) + random.nextInt(12_000);
      assertThat(index.find(Span.of(text))).isEqualTo(model.getOrDefault(text, TextIndex.ABSENT));
      model.putIfAbsent(text, model.size());
      assertThat(index.add(Span.of(text))).isEqualTo(model.get(text));
      assertThat(index.get(model.get(text), new Span())).hasToString(text);
    }
  }
}
