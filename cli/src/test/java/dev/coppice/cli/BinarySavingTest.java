package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.io.Codec;
import dev.coppice.io.ForestFile;
import dev.coppice.io.StoredForest;
import dev.coppice.named.NamedFixedForest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts here have a semicolon between commands. */
class BinarySavingTest {
  private static final String NEWICK =
      "[top]((a:1[&x=1],'b c':2)95:3,(d:1,(e:2.5,f)80:1)95:4[after],(g:1,h:9):2):0.5;\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mark h; set a 2.5",
        "reroot e; mark d",
        "mark a; mark h; remove @1",
        "remove a; link d z 3; mark z; midpoint z",
        "remove @4; vertex d; link g d; mark d; outgroup g",
        "checkpoint; remove g; mark h; rollback; mark d; move d h"
      })
  void answersAsTheSessionThatSavedIt(String changes) throws IOException {
    String questions =
        "roots; descendants @0; lineage h; nearest h; parent @10; parent @7; subtree-sum @0;"
            + " diameter h; parent 95; children @1; get a";
    String source = write("t.nwk", NEWICK);
    Run before =
        run(
            "tree",
            source,
            changes + ";" + questions,
            "--keep-going",
            "--output",
            path("t.coppice"));
    // Saved twice, so that what was read from the format is written to it too.
    run("tree", path("t.coppice"), "roots", "--output", path("t.coppice"));
    assertThat(run("tree", path("t.coppice"), questions, "--keep-going").answers())
        .isEqualTo(before.answers())
        .hasSize(11);

    run("tree", source, changes, "--output", path("direct.nwk"));
    run("tree", path("t.coppice"), "roots", "--output", path("through.nwk"));
    assertThat(folder.resolve("through.nwk")).hasSameTextualContentAs(folder.resolve("direct.nwk"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"parent,child,length\n1,2,1\n1,3,5\n", "path\n1\n1/2\n1/2/3\n1/2/3/4\n"})
  void anUnnamedVertexGainsNoLabel(String table) throws IOException {
    run(
        "tree",
        write("t.csv", table),
        "midpoint 1; save " + path("a.nwk") + "; save " + path("t.coppice"));
    run("tree", path("t.coppice"), "save " + path("b.nwk"));
    assertThat(Files.readString(folder.resolve("b.nwk")))
        .isEqualTo(Files.readString(folder.resolve("a.nwk")))
        .doesNotContain("@");
  }

  @Test
  void keepsATaxonomysNamesAndRanksAfterARemoval() throws IOException {
    write(
        "names.dmp",
        """
        1|root||scientific name|
        2|Fungi||scientific name|
        4|Plants||scientific name|
        4|Flora||synonym|
        5|Oak||scientific name|
        """);
    write("merged.dmp", "9|5|\n");
    String nodes =
        write("nodes.dmp", "1\t|\t1\t|\tno rank\t|\n2|1|kingdom|\n4|1|kingdom|\n5|4|genus|\n");
    run("tree", nodes, "remove Fungi; link Oak acorn; save " + path("t.coppice"), "--names");
    String saved = path("t.coppice");
    assertThat(run("tree", saved, "lineage acorn; parent 9; depth Flora").answers())
        .containsExactly("1 4 5 acorn", "4", "1");
    assertThat(run("tree", saved, "lineage 1", "--names", "--root", "Oak").answers())
        .containsExactly("Oak Plants root");
    assertThat(run("tree", saved, "get Oak", "--values", write("v.csv", "Oak,7\n")).answers())
        .containsExactly("7");
    assertThat(run("tree", saved, "depth Fungi").messages()).contains("unknown vertex 'Fungi'");
    assertThat(ForestFile.read(Path.of(saved)).ranks())
        .containsExactly("no rank", "kingdom", "genus", "");
    run("graph", saved, "remove acorn", "--output", path("g.coppice"));
    assertThat(run("graph", path("g.coppice"), "component-size Oak").answers())
        .containsExactly("3");
  }

  @Test
  void savesAPrunedTree() throws IOException {
    String keep = write("keep.txt", "a\ne\nf\n");
    run("prune", write("t.nwk", NEWICK), "", "--keep", keep, "--output", path("t.coppice"));
    assertThat(run("tree", path("t.coppice"), "distance a e; parent e").answers())
        .containsExactly("11.5", "80");
    assertThat(run("prune", path("t.coppice"), "", "--keep", keep).answers())
        .isEqualTo(run("prune", path("t.nwk"), "", "--keep", keep).answers());
  }

  @Test
  void keepsWholePaths() throws IOException {
    String table = write("p.csv", "path,value\na/x/k,1\na/y/k,2\na/y/m,4\nb/n,8\n");
    run("tree", table, "move m x; remove b", "--output", path("t.coppice.gz"));
    assertThat(run("tree", path("t.coppice.gz"), "parent a/y/m; subtree-sum a/x; roots").answers())
        .containsExactly("x", "5", "a");
  }

  @Test
  void everySubcommandReadsEitherKindAsItWouldTheTable() throws IOException {
    String table = write("g.csv", "from,to,weight\na,b,2.5\nb,c,1\nb,d,3\n");
    run("graph", table, "components", "--output", path("g.coppice"));
    run("tree", table, "roots", "--output", path("t.coppice"));
    for (List<String> rest :
        List.of(
            List.of("tree", "-e", "distance a d", "-e", "children b"),
            List.of("graph", "-e", "msf-weight", "-e", "bridge-ends"),
            List.of("flow", "--source", "a", "--sink", "d", "--cut"),
            List.of("outages", "--source", "a"),
            List.of("totals"))) {
      List<String> arguments = new ArrayList<>(rest);
      arguments.add(1, table);
      List<String> wanted = Run.of("", arguments).answers();
      for (String file : List.of("g.coppice", "t.coppice")) {
        arguments.set(1, path(file));
        assertThat(Run.of("", arguments).answers()).isNotEmpty().isEqualTo(wanted);
      }
    }
  }

  @Test
  void tellsTheFormatByItsContentAndNotItsName() throws IOException {
    String old = write("old.coppice", "parent,child,length,value\n,a,,0\na,b,2,0\n");
    assertThat(run("tree", old, "distance a b", "--output", old).answers()).containsExactly("2");
    String renamed = Files.copy(Path.of(old), folder.resolve("new.csv")).toString();
    assertThat(run("tree", renamed, "distance a b").answers()).containsExactly("2");
    assertThat(run("tree", renamed, "roots", "--output", renamed).messages())
        .contains("not written", "a .coppice file");
    assertThat(run("tree", old, "roots", "--values", renamed).messages())
        .contains("new.csv", "where text is wanted");
  }

  @Test
  void worksOnAProgramsLayersAndDoesNotSaveOverThoseThatItLeavesOut() throws IOException {
    var staff = NamedFixedForest.fromParents(List.of("Ada", "Bo"), Map.of("Bo", "Ada")::get);
    String file = path("staff.coppice");
    StoredForest.of(staff, Codec.STRINGS)
        .withVertexValues("pay", name -> 10L * name.length(), Codec.LONGS)
        .save(Path.of(file));
    assertThat(run("tree", file, "subtree-sum Ada", "--value-column", "pay").answers())
        .containsExactly("50");
    assertThat(run("tree", file, "roots", "--output", file).messages())
        .contains("not written", "the layer 'pay'");
  }

  private static Run run(String subcommand, String file, String script, String... options) {
    List<String> arguments = new ArrayList<>(List.of(subcommand, file));
    arguments.addAll(Arrays.asList(options));
    return Run.of(script.replace(';', '\n'), arguments);
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }
}
