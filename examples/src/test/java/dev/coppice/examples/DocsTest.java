package dev.coppice.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.fixed.FixedForest;
import dev.coppice.io.ForestFile;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java in the docs, as one program a page. The library is on the module path,
 * without JSpecify's jar, so only what it exports is in reach. A declaration that ends in {@code //
 * = VALUE} is checked.
 */
class DocsTest {
  private static final Pattern SNIPPET = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)");

  @TempDir Path folder;

  static List<Path> pagesWithJava() throws IOException {
    return pages().stream().filter(page -> !snippets(page).isEmpty()).toList();
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(Stream.of(Path.of("../README.md")), docs)
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void snippetsRunAndGiveTheStatedValues(Path page) throws Exception {
    assertThat(complaints(snippets(page))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(DocsTest::anchor))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-');
  }

  @Test
  void aWrongValueIsCaught() throws Exception {
    assertThat(complaints("int sum = 1 + 1; // = 3")).contains("not the stated 3");
  }

  private static String snippets(Path page) {
    try {
      return SNIPPET
          .matcher(Files.readString(page))
          .results()
          .map(m -> m.group(1))
          .collect(joining());
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private String complaints(String statements) throws Exception {
    Path source = Files.writeString(folder.resolve("Page.java"), Snippets.program(statements));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--module-path",
                String.join(
                    File.pathSeparator, location(FixedForest.class), location(ForestFile.class)),
                "--add-modules=dev.coppice.core,dev.coppice.io",
                "--class-path",
                System.getProperty("java.class.path"),
                "-XX:TieredStopAtLevel=1",
                source.toString())
            .directory(new File(".."))
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    return java.waitFor() == 0 ? "" : "failed: " + output;
  }

  private static String location(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
