package dev.coppice.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixMarketReaderTest {
  @ParameterizedTest
  @CsvSource({"symmetric, 3", "general, 2"})
  void pairsEntriesOnlyOfAGeneralMatrix(String kind, int edges) throws IOException {
    GraphFile graph =
        Reading.graph(
            "\n%MatrixMarket matrix coordinate real "
                + kind
                + "\n% x\n4 4 3\n1 2 .5\n2 1 0.5\n3 3 1\n");
    assertThat(graph.names()).containsExactly("1", "2", "3", "4");
    assertThat(graph.ends()).hasSize(edges);
    assertThat(graph.weights().get(0)).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "array real general/2 2, sparse real",
    "coordinate complex general/1 1 0, sparse real",
    "coordinate pattern general/2 3 0, not square",
    "coordinate pattern general/2 2 2/1 2, only 1",
    "coordinate pattern general/2 2 1/0 1, f:3: '0' is out of range"
  })
  void namesWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> Reading.graph("%%MatrixMarket matrix " + text.replace('/', '\n')))
        .hasMessageContaining(message);
  }
}
