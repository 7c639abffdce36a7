package dev.coppice.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.io.text.Lines;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatGuessTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(root) a\n(root) b\n",
        "[top] a\na b\n",
        "[top],a\na,b\n",
        "c d\np q 1\n",
        "graph node\n",
        "a;b;\n",
        "f(x,y) x\n",
        "f(x,y);x;\n",
        "\"(a\" b\n"
      })
  void seesATableBehindOddNames(String text) throws IOException {
    assertThat(FormatGuess.of(Lines.of(text, "f", note -> {}))).isEqualTo(Format.TABLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a,b);",
        "(a,b) c;\n(d,e) f;",
        "(a,b)\n(c,d)\n",
        "[x] (a,\nb);",
        "a;",
        "t = (a,b);"
      })
  void seesNewick(String text) throws IOException {
    assertThat(FormatGuess.of(Lines.of(text, "f", note -> {}))).isEqualTo(Format.NEWICK);
  }

  @Test
  void refusesOtherFormatsByName() {
    assertThat(Reading.errorOf("%%MatrixMarket matrix\n2 2 1\n1 2\n")).contains("Matrix Market");
    assertThat(Reading.errorOf("c x\n".repeat(9000) + "p edge 2 1\ne 1 2\n")).contains("DIMACS");
    assertThat(Reading.errorOf("<?xml version=\"1.0\"?>\n")).contains("XML");
    assertThat(Reading.errorOf("[\n{\"id\": 1}\n]")).contains("JSON");
    assertThat(Reading.errorOf("digraph G {\na -> b\n}")).contains("DOT");
  }

  @Test
  void obeysAGivenFormat() throws IOException {
    ForestFile file = Reading.of("(a b);", ReadOptions.defaults().withFormat(Format.NEWICK)).file();
    assertThat(file.parents()).containsExactly(-1, 0);
    file = Reading.of("(a b)\nc d", ReadOptions.defaults().withFormat(Format.TABLE)).file();
    assertThat(file.parents()).containsExactly(-1, 0, -1, 2);
  }
}
