package dev.coppice.spark;

import dev.coppice.io.Numbers;
import dev.coppice.io.text.Capacity;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Gathers a column of lengths or values, by vertex. A vertex that is given none has null. */
final class FrameNumbers {
  final DataType type;
  private final String name;
  private final BitSet given = new BitSet();
  private long[] words = {}; // units of the finest place so far, or the bits of doubles
  private int places;

  FrameNumbers(StructField column) {
    type = SqlNumbers.sumType(column);
    name = column.name();
  }

  void set(int vertex, @Nullable Object cell) {
    if (!(cell instanceof Number number) || SqlNumbers.isMissing(cell)) {
      return;
    }
    if (vertex >= words.length) {
      words = Arrays.copyOf(words, Capacity.toHold(vertex + 1L));
    }
    long word;
    if (number instanceof BigDecimal decimal) {
      word = units(decimal);
    } else if (SqlNumbers.isIntegralValue(number)) {
      word = number.longValue();
    } else if (Double.isFinite(number.doubleValue())) {
      word = Double.doubleToRawLongBits(number.doubleValue());
    } else {
      throw new IllegalArgumentException(
          "the column %s has %s; give a finite number or null".formatted(name, number));
    }
    words[vertex] = word;
    given.set(vertex);
  }

  BitSet nulls(int vertexCount) {
    BitSet nulls = (BitSet) given.clone();
    nulls.flip(0, vertexCount);
    return nulls;
  }

  Numbers toNumbers(int vertexCount) {
    words = Arrays.copyOf(words, vertexCount);
    if (SqlNumbers.isFloating(type)) {
      return Numbers.of(Arrays.stream(words).mapToDouble(Double::longBitsToDouble).toArray());
    }
    return type instanceof DecimalType ? Numbers.of(words, places) : Numbers.of(words);
  }

  /** Trailing zeros do not count, or little would fit from the usual {@code decimal(38,18)}. */
  private long units(BigDecimal decimal) {
    try {
      for (int needed = decimal.stripTrailingZeros().scale(); places < needed; places++) {
        Arrays.setAll(words, i -> Math.multiplyExact(words[i], 10));
      }
      return decimal.movePointRight(places).longValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(
          ("with %s, the column %s needs more than the 18 digits that a hierarchy keeps exactly;"
                  + " round it, or cast it to double")
              .formatted(decimal.toPlainString(), name),
          e);
    }
  }
}
