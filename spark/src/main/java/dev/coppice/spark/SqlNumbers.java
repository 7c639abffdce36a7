package dev.coppice.spark;

import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.FloatType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;
import static org.apache.spark.sql.types.DataTypes.createDecimalType;

import dev.coppice.io.DataFile;
import dev.coppice.io.Numbers;
import java.math.BigDecimal;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Spark's types of numbers. A sum is a {@code bigint}, a {@code double} or a wide decimal. */
final class SqlNumbers {
  private static final int MOST_DIGITS = 38;

  private SqlNumbers() {}

  static boolean isIntegral(DataType type) {
    return List.of(ByteType, ShortType, IntegerType, LongType).contains(type);
  }

  static boolean isIntegralValue(Object value) {
    return value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte;
  }

  static boolean isFloating(DataType type) {
    return type.equals(DoubleType) || type.equals(FloatType);
  }

  static boolean isNumeric(DataType type) {
    return isIntegral(type) || isFloating(type) || type instanceof DecimalType;
  }

  /** Tells whether a cell is null, or the NaN that pandas has in its place. */
  static boolean isMissing(@Nullable Object cell) {
    return cell == null
        || (cell instanceof Double wide && wide.isNaN())
        || (cell instanceof Float narrow && narrow.isNaN());
  }

  static DataType sumType(StructField column) {
    DataType type = column.dataType();
    if (type instanceof DecimalType decimal) {
      return createDecimalType(MOST_DIGITS, decimal.scale());
    }
    if (!isNumeric(type)) {
      throw new IllegalArgumentException(
          "the column %s holds %s, not numbers; cast it"
              .formatted(column.name(), type.simpleString()));
    }
    return isIntegral(type) ? LongType : DoubleType;
  }

  static DataType sumType(Numbers numbers) {
    if (numbers.isWhole()) {
      return LongType;
    }
    int places = numbers.places();
    boolean isExact = places != DataFile.NONE && places <= MOST_DIGITS;
    return isExact ? createDecimalType(MOST_DIGITS, places) : DoubleType;
  }

  /**
   * Returns an exact sum as a cell of a type that {@code sumType} gave. Left to itself, Spark would
   * make null of one that is too large.
   */
  static Object exactCell(BigDecimal sum, DataType type) {
    if (type instanceof DecimalType decimal) {
      BigDecimal scaled = sum.setScale(decimal.scale());
      if (scaled.precision() <= MOST_DIGITS) {
        return scaled;
      }
    } else if (sum.toBigInteger().bitLength() < Long.SIZE) {
      return sum.longValue();
    }
    String remedy = type instanceof DecimalType ? "fewer places" : "decimal(38,0)";
    throw new ArithmeticException(
        "the sum %s does not fit %s; cast the column to %s"
            .formatted(sum.toPlainString(), type.simpleString(), remedy));
  }
}
