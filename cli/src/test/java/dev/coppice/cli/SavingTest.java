package dev.coppice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A save loses nothing, and one that does not happen is reported. */
class SavingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t.nwk | (a,b)r;~(c,d)s; | other trees",
        "t.nwk | # by Ash~(a,b)r; | comment lines",
        "t.txt | (a,b)r; | into a table",
        "t.tre | #NEXUS~begin trees; tree t = (a,b)r; end; | NEXUS",
      })
  void replacesAnInputThatHoldsMoreOnlyIfToldTo(String name, String lines, String loss)
      throws IOException {
    String text = lines.replace('~', '\n');
    String file = file(name, text);
    String alias = folder + "/./" + name;
    Run refused = Run.of("move b a\nparent b", List.of("tree", file, "--output", alias));
    assertThat(refused.status()).isOne();
    assertThat(refused.answers()).isEmpty();
    assertThat(refused.messages()).contains(loss, "--overwrite");
    assertThat(Path.of(file)).hasContent(text);
    Run.of("move b a", List.of("tree", file, "--output", alias, "--overwrite"));
    assertThat(Run.of("parent b", List.of("tree", file))).isEqualTo(new Run(0, List.of("a"), ""));
  }

  @Test
  void theLastOfSeveralTreesDoesNotReplaceThemAll() throws IOException {
    String file = file("t.nwk", "(a,b)r;\n(c,d)s;\n");
    for (String tree : List.of("1", "2")) {
      assertThat(Run.of("", List.of("tree", file, "--tree", tree, "--output", file)).messages())
          .contains("other trees");
    }
  }

  @Test
  void theScriptAndTheValuesAreInputsToo() throws IOException {
    String tree = file("t.nwk", "(a,b)r;");
    String script = file("script", "get a");
    String values = file("values", "a 5");
    for (String input : List.of(script, values)) {
      for (String option : List.of("tree --output", "draw -o")) {
        String[] words = option.split(" ", -1);
        Run run = Run.of("", List.of(words[0], tree, script, "--values", values, words[1], input));
        assertThat(run.messages()).contains("--overwrite");
      }
    }
    assertThat(Path.of(script)).hasContent("get a");
    assertThat(Path.of(values)).hasContent("a 5");
  }

  @Test
  void supportsAndCommentsSurviveSavesInPlace() throws IOException {
    String text = "[&R]((a:1[&&NHX:S=oak],b:1)71:0.1,(c:1,(d:1,e:1)93:0.3)82:0.2,f:1):0.7;";
    String file = file("t.nwk", text);
    Run.of("", List.of("tree", file, "--root", "93", "--output", file));
    assertThat(Files.readString(Path.of(file)).replaceAll("\\[.*?]", ""))
        .isEqualTo("((((a:1,b:1)71:0.1,f:1)82:0.2,c:1)93:0.3,d:1,e:1):0.7;\n");
    Run run = Run.of("parent c\nreroot @0", List.of("tree", file, "--output", file));
    assertThat(run).isEqualTo(new Run(0, List.of("82"), ""));
    assertThat(Path.of(file)).hasContent(text);
  }

  @Test
  void aNewEdgeInATreeWithNoLengthsHasNone() throws IOException {
    String file = file("t.nwk", "(a[x],b)r;");
    Run.of("link r c", List.of("tree", file, "--output", file));
    assertThat(Path.of(file)).hasContent("(a[x],b,c)r;");
  }

  @Test
  void theSaveOutlastsAReaderThatGoesAway() throws IOException {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    String script = file("script", "path a b\n".repeat(100_000) + "cut r a");
    Path out = folder.resolve("out.nwk");
    String[] arguments = {"tree", file("t.nwk", "(a,b)r;"), script, "--output", out.toString()};
    var err = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    assertThat(
            Main.run(arguments, new Streams(InputStream.nullInputStream(), closed, err, Set.of())))
        .isOne();
    assertThat(Run.of("root a", List.of("tree", out.toString())).answers()).containsExactly("a");
  }

  @Test
  void noControlCharacterReachesATerminal() throws IOException {
    String file = file("t.nwk", "(a)'é\u001b[2J\u009b';");
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    Main.run(
        new String[] {"tree", file, "-e", "parent a", "-e", "root \"é\u001b[2J\""},
        new Streams(
            InputStream.nullInputStream(),
            terminal,
            new PrintStream(terminal, true, UTF_8),
            Set.of(Streams.Kind.OUT)));
    assertThat(terminal.toString(UTF_8))
        .contains("é\\u001b[2J\\u009b", "unknown vertex")
        .doesNotContain("\u001b", "\u009b");
    assertThat(Run.of("parent a", List.of("tree", file)).answers())
        .containsExactly("\"é\u001b[2J\u009b\"");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void standardOutputIsAppendedTo() throws Exception {
    Path log = Path.of(file("log", "earlier\n"));
    Process process =
        command("tree", file("t.nwk", "(a)r;"), "-e", "depth a", "--output", "/dev/stdout")
            .redirectOutput(Redirect.appendTo(log.toFile()))
            .start();
    assertThat(process.waitFor()).isZero();
    assertThat(log).hasContent("earlier\n1\nparent,child,length,value\n,r,,0\nr,a,1,0\n");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aRunThatIsToldToStopSaysSoAndLeavesNothing() throws Exception {
    String file = file("t.nwk", "(a)r;");
    Process process = command("tree", file, "--output", file).start();
    process.getOutputStream().write("cut r a\ndepth a\n".getBytes(UTF_8));
    process.getOutputStream().flush();
    assertThat(process.getInputStream().read()).isEqualTo('0');
    process.toHandle().destroy();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .contains("not written", "told to stop");
    assertThat(process.waitFor()).isNotZero();
    assertThat(Path.of(file)).hasContent("(a)r;");
    assertThat(folder.toFile().list()).containsExactly("t.nwk");
  }

  static ProcessBuilder command(String... arguments) {
    String path =
        String.join(
            File.pathSeparator,
            System.getProperty("jdk.module.path", ""),
            System.getProperty("java.class.path"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words = new ArrayList<>(List.of(java, "-cp", path, Main.class.getName()));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words);
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
