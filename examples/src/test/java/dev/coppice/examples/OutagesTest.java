package dev.coppice.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutagesTest {
  @Test
  void findsTheWorstOutagesOfTheSample() throws IOException {
    assertThat(new Outages(Files.readAllLines(Path.of("../samples/grid.edges"))).report())
        .containsExactly(
            "worst single outage: town-farm, cutting off 1 of 6",
            "worst double outage: dam-west and east-town, cutting off 3 of 6");
  }

  @Test
  void saysSoIfNothingFallsOff() {
    for (List<String> rows : List.of(List.<String>of(), List.of("a b", "a b", "b a"))) {
      assertThat(new Outages(rows).report())
          .containsExactly(
              "no single outage cuts anything off", "no double outage cuts anything off");
    }
  }

  @Test
  void refusesARowThatIsNoEdge() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Outages(List.of("a,b")))
        .withMessageContaining("a,b");
  }
}
