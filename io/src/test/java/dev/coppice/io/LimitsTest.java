package dev.coppice.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coppice.io.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final String LONGEST = "x".repeat(Limits.NAME_BYTES);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a b~|x|f:2: this line is longer than the limit of 16 MiB",
        "a b~|é|f:2: this line is longer than the limit of 16 MiB",
        "#|x|f:1: this line is longer than the limit of 16 MiB",
        "a,b~b,\"c|xxxxxxxxxxxxxxx~|f:2: this row is longer than the limit of 16 MiB",
        "(a,|x|is longer than the limit of 1 MiB",
        "(a,'|x|is longer than the limit of 1 MiB",
        "p max 80000001 1~|c~|a number of vertices is 0 to 80000000",
        "p max 2 250000001~|c~|a number of edges is 0 to 250000000",
        "'\u001b[32ma'|x|colour codes",
        "%PDF-1.7|x|it is not text, but a PDF document",
        "\u0089PNG|x|it is not text, but a PNG picture"
      })
  void anEndlessInputIsRefused(String start, String repeated, String cause) {
    InputStream in = endless(start.replace('~', '\n'), repeated.replace('~', '\n'));

    assertThatThrownBy(() -> GraphFile.read(in, "f", ReadOptions.defaults().withNotes(note -> {})))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void endlessZerosAreNotText() {
    assertThatThrownBy(() -> ForestFile.read(endless("", "\0"), "f", ReadOptions.defaults()))
        .hasMessageContaining("not text");
  }

  @Test
  void aNameMayReachTheLimitButNotPassIt() throws IOException {
    for (String form : List.of("a %s\n", "(%s)a;")) {
      assertThat(Reading.of(form.formatted(LONGEST)).file().names()).contains(LONGEST);
      assertThat(Reading.errorOf(form.formatted(LONGEST + "x"))).contains("limit of 1 MiB");
    }
    Numbers zero = Numbers.of(new long[1]);
    assertThatThrownBy(() -> ForestFile.of(List.of(LONGEST + "x"), new int[] {-1}, zero, zero))
        .hasMessageContaining("limit of 1 MiB");
  }

  @Test
  void aLineOfNewickHasNoLimit() throws IOException {
    List<String> leaves = IntStream.range(0, 40).mapToObj(i -> i + "木é".repeat(99_999)).toList();
    String open = leaves.stream().collect(Collectors.joining(",", "(", ")"));

    assertThat(Reading.of(open + "top;").file().names().subList(1, 41)).isEqualTo(leaves);
    assertThat(Reading.errorOf("(" + (LONGEST + ",").repeat(20) + "a]"))
        .startsWith("f:1: column " + (20 * (Limits.NAME_BYTES + 1) + 3) + ":");
  }

  private static InputStream endless(String start, String repeated) {
    byte[] first = start.getBytes(ISO_8859_1);
    byte[] then = repeated.getBytes(ISO_8859_1);
    return new InputStream() {
      private int at;

      @Override
      public int read() {
        return (at < first.length ? first[at++] : then[(at++ - first.length) % then.length]) & 0xFF;
      }

      @Override
      public int read(byte[] into, int from, int length) {
        for (int i = 0; i < length; i++) {
          into[from + i] = (byte) read();
        }
        return length;
      }
    };
  }
}
