package dev.coppice.spark;

import static dev.coppice.fixed.FixedForest.NONE;

import dev.coppice.io.Numbers;
import dev.coppice.io.text.Capacity;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Gathers a column of lengths or values, a row at a time. */
final class FrameNumbers {
  final DataType type;
  private final String name;
  private final BitSet given = new BitSet();
  private long[] words = {}; // units of the finest place so far, or the bits of doubles
  private int places;
  private int size;

  FrameNumbers(StructField column) {
    type = SqlNumbers.sumType(column);
    name = column.name();
  }

  void add(@Nullable Object cell) {
    int row = size++;
    if (!(cell instanceof Number number) || SqlNumbers.isMissing(cell)) {
      return;
    }
    if (row >= words.length) {
      words = Arrays.copyOf(words, Capacity.toHold(row + 1L));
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
    words[row] = word;
    given.set(row);
  }

  /** Tells which of these rows have null, as {@code NONE} does. */
  BitSet nulls(int[] rows) {
    BitSet nulls = new BitSet(rows.length);
    IntStream.range(0, rows.length)
        .filter(i -> rows[i] == NONE || !given.get(rows[i]))
        .forEach(nulls::set);
    return nulls;
  }

  /** Returns the numbers of these rows, with 0 for null. */
  Numbers select(int[] rows) {
    long[] chosen = new long[rows.length];
    Arrays.setAll(chosen, i -> rows[i] == NONE || rows[i] >= words.length ? 0 : words[rows[i]]);
    if (SqlNumbers.isFloating(type)) {
      return Numbers.of(Arrays.stream(chosen).mapToDouble(Double::longBitsToDouble).toArray());
    }
    return type instanceof DecimalType ? Numbers.of(chosen, places) : Numbers.of(chosen);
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
