package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotalsCommandTest {
  @TempDir Path folder;

  private Run run(String table, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        0, List.of("totals", Files.writeString(folder.resolve("f"), table).toString()));
    return Run.of("", arguments);
  }

  private List<String> rows(String table, String... options) throws IOException {
    Run run = run(table, options);
    assertThat(run.answers()).as(run.messages()).startsWith("name,parent,depth,size,value,total");
    return run.answers().subList(1, run.answers().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "007", "9999999", "12345678901"})
  void aNameOfDigitsIsPrintedAsItWasWritten(String name) throws IOException {
    assertThat(rows("id,parent,value\n0,,1\n" + name + ",0,2\n3," + name + ",4\n"))
        .containsExactly("0,,0,3,1,7", name + ",0,1,2,2,6", "3," + name + ",2,1,4,4");
  }

  @ParameterizedTest
  @CsvSource({"20, 0", "64, 0", "20, 2", "63, 3"})
  void agreesWithAWalkUpFromEachVertex(int bits, int places) throws IOException {
    Random random = new Random(bits + places);
    int n = 9000; // more than one part
    int[] parents = new int[n];
    int[] depths = new int[n];
    int[] sizes = new int[n];
    BigDecimal[] values = new BigDecimal[n];
    BigDecimal[] totals = new BigDecimal[n];
    Arrays.fill(totals, BigDecimal.ZERO);
    StringBuilder table = new StringBuilder("id,parent,value\n");
    for (int v = 0; v < n; v++) {
      parents[v] = v % 1000 == 0 ? -1 : random.nextInt(v);
      values[v] = BigDecimal.valueOf(random.nextLong() >> (Long.SIZE - bits), places);
      table.append("v" + v + "," + name(parents[v]) + "," + values[v].toPlainString() + "\n");
      for (int above = v; above >= 0; above = parents[above]) {
        depths[v] += above == v ? 0 : 1;
        sizes[above]++;
        totals[above] = totals[above].add(values[v]);
      }
    }
    List<String> expected = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      String counts = depths[v] + "," + sizes[v];
      expected.add(
          String.join(",", name(v), name(parents[v]), counts, plain(values[v]), plain(totals[v])));
    }
    assertThat(rows(table.toString())).isEqualTo(expected);
  }

  private static String name(int vertex) {
    return vertex < 0 ? "" : "v" + vertex;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  @Test
  void sumsDoublesEvenPastTheLargest() throws IOException {
    assertThat(rows("id,parent,value\na,,1e30\nb,a,0.1\nc,b,0.2\n"))
        .containsExactly("a,,0,3,1e+30,1e+30", "b,a,1,2,0.1,0.3", "c,b,2,1,0.2,0.2");
    assertThat(rows("id,parent,value\na,,1e308\nb,a,1e308\n")).contains("a,,0,2,1e+308,2e+308");
  }

  @Test
  void listsVerticesAsTheirNamesFirstAppear() throws IOException {
    assertThat(rows("parent,child\na,b\nb,c\n"))
        .containsExactly("a,,0,3,0,0", "b,a,1,2,0,0", "c,b,2,1,0,0");
    assertThat(rows("id,parent\n3,1\n2,1\n1,\n"))
        .containsExactly("3,1,1,1,0,0", "1,,0,3,0,0", "2,1,1,1,0,0");
    assertThat(rows("")).isEmpty();
  }

  @Test
  void keepsNamesTextAndTakesAnotherRoot() throws IOException {
    assertThat(rows("id,parent,value\n=a,,-1\n\"b,c\",=a,2\n", "--root", "b,c"))
        .containsExactly("'=a,\"b,c\",1,1,-1,-1", "\"b,c\",,0,2,2,1");
  }

  @Test
  void takesALongPath() throws IOException {
    StringBuilder path = new StringBuilder("id,parent,value\n");
    for (int v = 50_000; v > 0; v--) {
      path.append(v).append(',').append(v - 1).append(",1\n");
    }
    assertThat(rows(path.toString()))
        .startsWith("50000,49999,49999,1,1,1")
        .endsWith("1,,0,50000,1,50000");
  }

  @Test
  void writesTabsIfTheNameAsksAndRefusesOtherFormats() throws IOException {
    Path output = folder.resolve("out.tsv");
    assertThat(run("id,parent\na,\n", "--output", output.toString()).status()).isZero();
    assertThat(output).hasContent("name\tparent\tdepth\tsize\tvalue\ttotal\na\t\t0\t1\t0\t0\n");
    assertThat(run("a b\n", "--output", folder.resolve("t.nwk").toString()).messages())
        .contains("not Newick");
    assertThat(run("a b\n", "--output", folder.resolve("t.coppice").toString()).status()).isOne();
  }
}
