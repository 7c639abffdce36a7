package dev.coppice.cli.tree;

import dev.coppice.cli.script.Output;
import dev.coppice.io.text.Numeral;
import java.math.BigDecimal;
import java.util.OptionalLong;

/** Numbers of any type without rounding, for the walks that add and compare them. */
final class Exact {
  private Exact() {}

  static BigDecimal of(Number number) {
    if (number instanceof BigDecimal wide) {
      return wide;
    }
    return number instanceof Long
        ? BigDecimal.valueOf(number.longValue())
        : new BigDecimal(number.doubleValue());
  }

  /** Returns the greatest long that is at most a number, if there is one. */
  static OptionalLong floor(Numeral number) {
    if (number.isWhole()) {
      return OptionalLong.of(number.asLong());
    }
    return number.asDouble() < -0x1p63
        ? OptionalLong.empty()
        : OptionalLong.of((long) Math.floor(number.asDouble()));
  }

  static void print(BigDecimal number, boolean whole, Output output) {
    if (whole) {
      output.word(number.toBigInteger().toString());
    } else if (Double.isFinite(number.doubleValue())) {
      output.decimal(number.doubleValue());
    } else {
      output.decimal(number);
    }
    output.endLine();
  }
}
