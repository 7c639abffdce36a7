package dev.coppice.io.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coppice.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeHoweverItIsSaved(String encoding) throws IOException {
    List<String> lines = List.of("Zoë\tb", "", "木 🌳", "x".repeat(70_000) + "🌳".repeat(40_000));
    for (String mark : List.of("", "\ufeff")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + String.join(end, lines)).getBytes(Charset.forName(encoding));
        assertThat(read(bytes)).isEqualTo(lines);
        assertThat(read(gzip(bytes))).isEqualTo(lines);
      }
    }
    assertThat(notes).isEmpty();
  }

  @Test
  void fallsBackToWindows1252WithOneNote() throws IOException {
    byte[] bytes = "a\nZoë €\nBüro\n".getBytes(Charset.forName("windows-1252"));
    assertThat(read(bytes)).containsExactly("a", "Zoë €", "Büro");
    assertThat(notes).singleElement().asString().contains("f:2:", "Windows-1252");
  }

  @Test
  void keepsTheUtf8AroundAStrayByte() throws IOException {
    byte[] bytes = "Büro,Zo?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xEB;
    assertThat(read(bytes)).containsExactly("Büro,Zoë");
  }

  @Test
  void readsJoinedGzipFilesFromAPipeThatGivesAByteAtATime() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(gzip("\ufeffa\r\n".getBytes(UTF_8)));
    joined.write(gzip("\ufeffb\r\n".getBytes(UTF_8)));
    InputStream pipe =
        new ByteArrayInputStream(joined.toByteArray()) {
          @Override
          public synchronized int read(byte[] into, int from, int length) {
            return super.read(into, from, 1);
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    assertThat(rest(new Lines(pipe, "f", notes::add))).containsExactly("a", "b");
  }

  @Test
  void rewindsHeldText() throws IOException {
    Lines lines = Lines.of("row\r\n".repeat(30_000), "f", notes::add);
    lines.hold();
    List<String> first = rest(lines);
    lines.rewind();
    lines.release();
    assertThat(rest(lines)).hasSize(30_000).isEqualTo(first);
    assertThat(lines.number()).isEqualTo(30_000);
  }

  @Test
  void saysWhyAFileCannotBeRead(@TempDir Path folder) throws IOException {
    byte[] zipped = gzip("a b\n".repeat(100).getBytes(UTF_8));
    assertThatThrownBy(() -> read(Arrays.copyOf(zipped, 15))).hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(Arrays.copyOf("\ufeffab".getBytes(UTF_16LE), 5)))
        .hasMessageContaining("UTF-16");
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4})).hasMessageContaining("zip");
    assertThatThrownBy(() -> read(new byte[] {'a', '\n', 0, 0})).hasMessageContaining("f:2:");
    assertThatThrownBy(() -> Lines.open(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> Lines.open(folder.resolve("x"))).hasMessageEndingWith("no such file");
  }

  private List<String> read(byte[] bytes) throws InputException {
    return rest(new Lines(new ByteArrayInputStream(bytes), "f", notes::add));
  }

  private static List<String> rest(Lines lines) throws InputException {
    List<String> rest = new ArrayList<>();
    while (lines.next()) {
      rest.add(lines.line().toString());
    }
    return rest;
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }
}
