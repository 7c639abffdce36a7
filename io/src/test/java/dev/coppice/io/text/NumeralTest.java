package dev.coppice.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
  private final Numeral number = new Numeral();

  @ParameterizedTest
  @ValueSource(strings = {"0", "-0", "+7", "007", "9223372036854775807", "-9223372036854775808"})
  void readsWholeNumbersExactly(String text) {
    assertThat(number.read(Span.of(text))).isTrue();
    assertThat(number.isWhole()).isTrue();
    assertThat(number.asLong()).isEqualTo(Long.parseLong(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.0", "5.", "-.5", "+1.5", "1e3", "1E-400", "1.7976931348623157e308"})
  void readsDecimals(String text) {
    assertThat(number.read(Span.of(text))).isTrue();
    assertThat(number.isWhole()).isFalse();
    assertThat(number.asDouble()).isEqualTo(Double.parseDouble(text));
  }

  @Test
  void readsATypesetMinus() {
    assertThat(number.read(Span.of("\u22124"))).isTrue();
    assertThat(number.asLong()).isEqualTo(-4);
  }

  @Test
  void roundsDecimalsAsJavaDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long digits = random.nextLong() >> random.nextInt(64);
      String text = BigDecimal.valueOf(digits, 1 + random.nextInt(18)).toPlainString();
      assertThat(number.read(Span.of(text))).isTrue();
      assertThat(number.asDouble()).isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "NaN", "Infinity", "1d", "0x1p3", "1e", "1.2.3", "1,5", "٣"})
  void refusesOtherText(String text) {
    assertThat(number.read(Span.of(text))).isFalse();
    assertThat(Numeral.whyNot(Span.of(text))).contains("'" + text + "' is not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9223372036854775808", "-9223372036854775809", "1e309"})
  void refusesNumbersOutOfRange(String text) {
    assertThat(number.read(Span.of(text))).isFalse();
    assertThat(Numeral.whyNot(Span.of(text))).contains("overflow", text);
  }
}
