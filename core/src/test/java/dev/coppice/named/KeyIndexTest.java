package dev.coppice.named;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyIndexTest {
  private static final int KEYS = 400;

  /** With few hashes, runs of cells are long and most keys are crowded out. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 40, Integer.MAX_VALUE})
  void agreesWithAMap(int hashes) {
    var random = new SplittableRandom(hashes);
    KeyIndex<Key> index = new KeyIndex<>();
    Map<Key, Integer> twin = new HashMap<>();
    int[] hashOf = random.ints(KEYS, 0, hashes).toArray();
    for (int step = 0; step < 20_000; step++) {
      int id = random.nextInt(KEYS);
      Key key = new Key(id, hashOf[id]);
      assertThat(index.find(key)).isEqualTo(twin.getOrDefault(key, KeyIndex.NONE));
      if (twin.remove(key) != null) {
        index.hide(id);
      } else {
        index.put(key, id);
        twin.put(key, id);
      }
      assertThat(index.size()).isEqualTo(twin.size());
    }
    assertThat(index.find(null)).isEqualTo(KeyIndex.NONE);
  }

  private record Key(int name, int hash) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.name == name;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
