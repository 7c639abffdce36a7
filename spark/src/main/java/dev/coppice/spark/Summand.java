package dev.coppice.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * How a column of amounts is summed in words of 64 bits. A double is one word. Any other number
 * counts units of its last place, in two's complement with the lowest word first. It has one word
 * more than an amount needs, so no sum overflows on the way, whatever the order of the facts.
 *
 * @param type that of the total
 */
record Summand(DataType type, int scale, int words) implements Serializable {
  private static final int DIGITS_IN_A_WORD = 18;

  static Summand of(StructField column) {
    DataType type = SqlNumbers.sumType(column);
    if (column.dataType() instanceof DecimalType decimal) {
      return new Summand(type, decimal.scale(), decimal.precision() > DIGITS_IN_A_WORD ? 3 : 2);
    }
    return new Summand(type, 0, SqlNumbers.isFloating(type) ? 1 : 2);
  }

  /** Writes an amount, and null as zero. */
  void write(@Nullable Object amount, long[] into, int at) {
    if (amount == null) {
      writeUnits(0, into, at);
    } else if (words == 1) {
      into[at] = Double.doubleToRawLongBits(((Number) amount).doubleValue());
    } else if (!(amount instanceof BigDecimal decimal)) {
      writeUnits(((Number) amount).longValue(), into, at);
    } else if (words == 2) {
      writeUnits(decimal.scaleByPowerOfTen(scale).longValue(), into, at);
    } else {
      BigInteger units = decimal.setScale(scale).unscaledValue();
      for (int i = 0; i < words; i++) {
        into[at + i] = units.shiftRight(i * Long.SIZE).longValue();
      }
    }
  }

  private void writeUnits(long units, long[] into, int at) {
    into[at] = units;
    for (int i = 1; i < words; i++) {
      into[at + i] = units >> (Long.SIZE - 1);
    }
  }

  void add(long[] amounts, int from, long[] sums, int at) {
    if (words == 1) {
      double sum = Double.longBitsToDouble(sums[at]) + Double.longBitsToDouble(amounts[from]);
      sums[at] = Double.doubleToRawLongBits(sum);
      return;
    }
    long carry = 0;
    for (int i = 0; i < words; i++) {
      long a = sums[at + i];
      long b = amounts[from + i];
      long sum = a + b + carry;
      carry = ((a & b) | ((a | b) & ~sum)) >>> (Long.SIZE - 1); // a full adder's, at the top bit
      sums[at + i] = sum;
    }
  }

  /** Returns a sum as a cell, or throws if its type cannot hold it. */
  Object read(long[] sums, int at) {
    if (words == 1) {
      return Double.longBitsToDouble(sums[at]);
    }
    boolean fitsAWord = true;
    for (int i = 1; i < words; i++) {
      fitsAWord &= sums[at + i] == sums[at] >> (Long.SIZE - 1);
    }
    if (fitsAWord) {
      return type instanceof DecimalType ? BigDecimal.valueOf(sums[at], scale) : (Object) sums[at];
    }
    ByteBuffer bytes = ByteBuffer.allocate(words * Long.BYTES);
    for (int i = words - 1; i >= 0; i--) {
      bytes.putLong(sums[at + i]);
    }
    return SqlNumbers.exactCell(new BigDecimal(new BigInteger(bytes.array()), scale), type);
  }
}
