package dev.coppice.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsReaderTest {
  private static GraphFile read(String text) throws IOException {
    return Reading.graph(text.replace('/', '\n'));
  }

  @Test
  void keepsIsolatedVerticesAndPairsOppositeArcs() throws IOException {
    GraphFile graph = read("c roads/p sp 5 4/a 1 2 7/a 2 1 7/a 2 3 1/a 3 2 2");
    assertThat(graph.names().size()).isEqualTo(5);
    assertThat(graph.ends()).containsExactly(0, 1, 2);
    assertThat(graph.weights().toLongs()).containsExactly(7, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "p edge 3 2/e 1 2, f:1: this line declares 2",
    "p edge 3 1/e 1 2/e 2 3, f:3: this is one more",
    "p edge 3 1/e 1 4, f:2: '4' is out of range"
  })
  void namesThePlaceOfAWrongCount(String text, String message) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
  }
}
