package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Removing, undoing and saving in the states that random scripts seldom reach, or cannot judge. */
class HierarchyCommandsTest {
  private static final String CHAIN = "a b 2\nb c 3\na d 4\n";

  @TempDir Path folder;

  @Test
  void showListsSiblingsAsChildrenDoes() throws IOException {
    Run run = run("3 5\n3 1\n5 4\n5 2\n", "children 3; show");
    assertThat(run.answers()).containsExactly("5 1", "3", "├─ 5", "│  ├─ 4", "│  └─ 2", "└─ 1");
  }

  @Test
  void aRollbackBringsExactNumbersBackFromDoubles() throws IOException {
    Run run =
        run(
            CHAIN,
            "set a 9007199254740993; set-length a b 9007199254740993; checkpoint; add b 1e-30;"
                + " link c e 1e-30; subtree-add a 0.5; remove b; rollback;"
                + " subtree-sum a; distance a c; add a 9223372036854775807",
            "--stats");
    assertThat(run.answers()).containsExactly("9007199254740993", "9007199254740996");
    assertThat(run.messages()).contains("overflow", "values: whole", "lengths: whole");
  }

  @Test
  void wholeNumbersKeepTheirRangeAfterADecimalIsRolledBack() throws IOException {
    Run run =
        run(
            CHAIN,
            "set a 7; checkpoint; add a 0.25; rollback; save OUT.csv;"
                + " add a 9223372036854775800; get a; add a 1; get a");
    assertThat(run.answers()).containsExactly("9223372036854775807", "9223372036854775807");
    assertThat(saved(".csv")).contains(",a,,7\n");
  }

  @Test
  void aRemovedNameComesBackAsANewVertexInItsOldPlace() throws IOException {
    Run run =
        run(
            "((c:1)b[note]:2,d:4)a;",
            "set b 5; mark b; remove b; get c; link a b; get b; nearest a; children a;"
                + " children b; save OUT.nwk");
    assertThat(run.answers()).containsExactly("error", "0", "none", "b d", "none");
    assertThat(run.messages()).contains("'c'; it was removed");
    assertThat(saved(".nwk")).isEqualTo("(b:1,d:4)a;\n");
  }

  @Test
  void listsFollowTheFileEvenWhereNamesAreNumbers() throws IOException {
    Run run = run("6 5\n3 4\n3 1\n4 2\n", "link 3 0; roots; children 3; descendants 3; leaves 3");
    assertThat(run.answers()).containsExactly("6 3", "4 1 0", "4 1 2 0", "1 2 0");
  }

  @Test
  void newickKeepsWhatItSaidOfTheVerticesThatAreLeft() throws IOException {
    run(
        "[top]((a[x]:1,b:2)90:3,('c c'[y]:4[z],(d:1,e:1)90:2)75:5,f:1):7;",
        "remove @1; save OUT.nwk");
    assertThat(saved(".nwk").replaceAll("\\[&coppice.*?]", ""))
        .isEqualTo("[top](('c c'[y]:4[z],(d:1,e:1)90:2)75:5,f:1):7;\n");
    assertThat(run(saved(".nwk"), "leaves 75; distance d f; parent d").answers())
        .containsExactly("\"c c\" d e", "9", "@6");
  }

  @Test
  void unnamedVerticesKeepTheirNumbersFromSaveToSave() throws IOException {
    String questions = "lineage d; lineage f; lineage g";
    String forest = "((a,b),(c,(d,e)),(f,g));";
    for (String change : List.of("remove a", "outgroup f", "reroot d; remove @1", "midpoint d")) {
      List<String> before = run(forest, change + "; save OUT.nwk;" + questions).answers();
      forest = saved(".nwk");
      assertThat(run(forest, questions).answers()).as(forest).isEqualTo(before).hasSize(3);
    }
    for (String faulty : List.of("x", "-1", "7")) {
      String text = "[&coppice=2](a,[&coppice_at=7])[&coppice_at=" + faulty + "];";
      assertThat(run(text, "roots").messages()).contains("at= field");
    }
  }

  @Test
  void aForestWithNothingLeftIsSavedAndRead() throws IOException {
    assertThat(run(CHAIN, "remove a; roots; show; save OUT.csv; save OUT.nwk").answers())
        .containsExactly("none", "none");
    assertThat(run(saved(".csv"), "roots").answers()).containsExactly("none");
    assertThat(run(saved(".nwk"), "roots").answers()).containsExactly("none");
  }

  @Test
  void saveHasTheRefusalsOfOutput() throws IOException {
    String table = "parent,child,colour\na,b,red\n";
    Run run = run(table, "save IN; save OUT.nex; save OUT/none/x.csv; save \"\"; size a");
    assertThat(run.answers()).containsExactly("2");
    assertThat(run.messages().lines().filter(line -> line.startsWith("stdin:"))).hasSize(4);
    assertThat(run.messages()).contains("would lose", "colour", "not written; end the name");
    assertThat(folder.resolve("in")).hasContent(table);
    assertThat(run(table, "save IN", "--overwrite").status()).isZero();
    assertThat(folder.resolve("in")).content().startsWith("parent,child,length,value");
  }

  @Test
  void aGraphIsSavedAsItStandsThen() throws IOException {
    Path in = Files.writeString(folder.resolve("in"), CHAIN);
    String script = "checkpoint\nremove b\nsave \"%s\"\nrollback".formatted(folder.resolve("out"));
    assertThat(Run.of(script, List.of("graph", in.toString())).status()).isZero();
    assertThat(saved("")).contains("a,d,4").doesNotContain("b,");
  }

  @Test
  void aFixedEngineRefusesOnlyChangesOfShape() throws IOException {
    Run run = run(CHAIN, "checkpoint; set a 1; remove b; rollback; get a; roots", "--engine=hld");
    assertThat(run.answers()).containsExactly("0", "a");
    assertThat(run.messages()).startsWith("stdin:3: the engine hld has no changes").hasLineCount(1);
  }

  @Test
  void showDrawsEveryTreeAndAFileAloneGetsAHint() throws IOException {
    assertThat(run("a b\nc d\n", "show").answers()).containsExactly("a", "└─ b", "c", "└─ d");
    String in = folder.resolve("in").toString();
    assertThat(Run.of("", List.of(in)).messages()).contains("coppice tree " + in);
  }

  private Run run(String forest, String script, String... options) throws IOException {
    String in = Files.writeString(folder.resolve("in"), forest).toString();
    return Run.of(
        script
            .replace(';', '\n')
            .replace("OUT", folder.resolve("out").toString())
            .replace(" IN", " " + in),
        Stream.concat(Stream.of("tree", in, "--keep-going"), Stream.of(options)).toList());
  }

  private String saved(String ending) throws IOException {
    return Files.readString(folder.resolve("out" + ending));
  }
}
