package dev.coppice.cli.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypedLineTest {
  @Test
  void followsTheQuotingOfScripts() {
    String line = " lca O'Hara \"old \\\"m";
    TypedLine typed = TypedLine.of(line + " rest", line.length());
    assertThat(typed.words()).containsExactly("lca", "O'Hara", "old \"m");
    assertThat(typed.rawWordLength()).isEqualTo(8);
    assertThat(typed.escape("old \"mine\"", true)).isEqualTo("\"old \\\"mine\\\"\"");
    assertThat(typed.escape("C#", true)).isEqualTo("C#");
  }
}
