package dev.coppice.io;

import dev.coppice.io.table.NumberColumn;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The capacities of a flow problem, just as they were written. Methods take constant time for
 * numbers of ordinary length.
 */
public final class Capacities {
  /** What a whole capacity of this value stands for. */
  private static final long UNLIMITED = Long.MAX_VALUE;

  private static final String MISSING = "this arc has no capacity; give one for every arc";

  private final Numbers wholes = new Numbers(); // with 0 for a decimal
  private final List<@Nullable BigDecimal> decimals = new ArrayList<>(); // up to the last one
  private int places;

  Capacities() {}

  /** Returns the number of arcs. */
  public int size() {
    return wholes.size();
  }

  /** Returns whether none was written with a point or an exponent. */
  public boolean isWhole() {
    return decimals.isEmpty();
  }

  /** Returns the most decimal places that one needs. */
  public int places() {
    return places;
  }

  /**
   * Returns a capacity exactly, or the largest long for {@code inf}.
   *
   * @throws IndexOutOfBoundsException if there is no such arc
   */
  public BigDecimal get(int arc) {
    BigDecimal decimal = arc < decimals.size() ? decimals.get(arc) : null;
    return decimal != null ? decimal : BigDecimal.valueOf(wholes.get(arc).longValue());
  }

  /**
   * Returns a capacity times ten to the {@link #places}, or the largest long if that is less.
   *
   * @throws IndexOutOfBoundsException if there is no such arc
   */
  public long scaled(int arc) {
    if (isWhole()) {
      return wholes.get(arc).longValue();
    }
    BigDecimal scaled = get(arc).scaleByPowerOfTen(places);
    return scaled.compareTo(BigDecimal.valueOf(UNLIMITED)) < 0 ? scaled.longValue() : UNLIMITED;
  }

  /**
   * Returns the nearest double to a capacity, or infinity for the largest long.
   *
   * @throws IndexOutOfBoundsException if there is no such arc
   */
  public double asDouble(int arc) {
    return wholes.get(arc).longValue() == UNLIMITED
        ? Double.POSITIVE_INFINITY
        : get(arc).doubleValue();
  }

  /** Tells whether a cell says {@code inf}, in one of the ways that programs write it. */
  static boolean isUnlimited(Span cell) {
    return !cell.isEmpty()
        && !Span.isDigit(cell.at(cell.length() - 1))
        && cell.toString().matches("(?i)\\+?(inf|infinity|infinite|unlimited|\u221e)");
  }

  void add(long capacity) {
    wholes.add(capacity);
  }

  /** Adds the plain number in a cell of the current row. */
  void add(Rows rows, int column) throws InputException {
    if (rows.cell(column).isEmpty()) {
      throw rows.error(MISSING);
    }
    if (!addIfUnlimited(rows.cell(column)) && !add(rows.number(column))) {
      throw rows.error(negative(rows.cell(column)));
    }
  }

  /** Adds the number in a cell of a table. */
  void add(Span cell, NumberColumn column, long line, Lines lines) throws InputException {
    if (Numeral.isMissing(cell)) {
      throw lines.error(line, MISSING);
    }
    if (!addIfUnlimited(cell) && !add(column.read(cell, line))) {
      throw lines.error(line, negative(cell));
    }
  }

  static String negative(Span cell) {
    return "the capacity " + cell.shown() + " is negative; give 0 or more";
  }

  private boolean addIfUnlimited(Span cell) {
    boolean isUnlimited = isUnlimited(cell);
    if (isUnlimited) {
      wholes.add(UNLIMITED);
    }
    return isUnlimited;
  }

  /** Adds a capacity unless it is negative, and returns whether it did. */
  boolean add(Numeral capacity) {
    if (capacity.asDouble() < 0) {
      return false;
    }
    if (!capacity.isWhole()) {
      BigDecimal decimal = capacity.asWritten().stripTrailingZeros();
      decimals.addAll(Collections.nCopies(size() - decimals.size(), null));
      decimals.add(decimal);
      places = Math.max(places, decimal.scale());
    }
    wholes.add(capacity.isWhole() ? capacity.asLong() : 0);
    return true;
  }
}
