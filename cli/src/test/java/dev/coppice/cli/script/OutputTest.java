package dev.coppice.cli.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Output output = new Output(bytes);

  @ParameterizedTest
  @ValueSource(longs = {0, 7, -10, Long.MIN_VALUE, Long.MAX_VALUE})
  void writesWholeNumbers(long number) {
    output.whole(number);
    assertThat(written()).isEqualTo(Long.toString(number));
  }

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004, 0.3",
    "2.9999999999999996, 3",
    "-0.0, 0",
    "-0.003, -0.003",
    "0.000001, 0.000001",
    "1.5e-7, 1.5e-7",
    "123456789012345.6, 123456789012346",
    "9007199254740992, 9007199254740992",
    "1e20, 100000000000000000000",
    "1e300, 1e+300",
    "1.7976931348623157e308, 1.7976931348623157e+308"
  })
  void writesDecimalsToFifteenDigits(double number, String text) {
    output.decimal(number);
    assertThat(written()).isEqualTo(text);
  }

  @Test
  void writesDecimalsOfEverySize() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      double number = random.nextGaussian() * Math.pow(10, random.nextInt(-25, 25));
      output.decimal(number).endLine();
      assertThat(Double.parseDouble(written())).isCloseTo(number, withinPercentage(1e-12));
    }
  }

  private String written() {
    output.flush();
    String text = bytes.toString(UTF_8);
    bytes.reset();
    return text;
  }
}
