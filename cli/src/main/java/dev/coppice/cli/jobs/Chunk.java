package dev.coppice.cli.jobs;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.script.Output;
import dev.coppice.io.text.Capacity;
import dev.coppice.io.text.Formulas;
import dev.coppice.io.text.Report;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A stretch of output in memory. It writes numbers as the answers to a script have them. */
public final class Chunk extends OutputStream {
  /** Stands for an empty cell among numbers. */
  static final long NO_NUMBER = Long.MIN_VALUE;

  // DecimalDigits writes here too.
  byte[] bytes = {};
  int size;
  private @Nullable Output printer;

  public int size() {
    return size;
  }

  @Override
  public void write(int b) {
    reserve(1);
    bytes[size++] = (byte) b;
  }

  @Override
  public void write(byte[] text) {
    write(text, 0, text.length);
  }

  @Override
  public void write(byte[] text, int from, int length) {
    reserve(length);
    System.arraycopy(text, from, bytes, size, length);
    size += length;
  }

  /** Writes an ASCII character. */
  public Chunk put(char sign) {
    write(sign);
    return this;
  }

  /** Writes text as it is. */
  public Chunk put(Span text) {
    reserve(text.length());
    text.copyTo(bytes, size);
    size += text.length();
    return this;
  }

  /** Writes text as it is. */
  public Chunk put(String text) {
    return put(Span.of(text));
  }

  /** Writes a user's text as one cell, which no spreadsheet will run or split. */
  public Chunk cell(Span text) {
    return Formulas.needsGuard(text) || Report.needsQuotes(text)
        ? put(Report.quoted(Report.text(text.toString())))
        : put(text);
  }

  public Chunk whole(long number) {
    return units(Scale.ONES, number);
  }

  /** Writes a count of an exact scale's units. */
  public Chunk units(Scale scale, long units) {
    reserve(DecimalDigits.ROOM);
    int end = DecimalDigits.write(units, scale.places(), bytes, size);
    if (end == DecimalDigits.UNUSUAL) {
      return print(output -> scale.print(units, output));
    }
    size = end;
    return this;
  }

  /** Writes a count of units of any size. */
  public Chunk units(Scale scale, BigDecimal units) {
    return print(output -> scale.print(units, output));
  }

  /** Writes a finite double. */
  public Chunk decimal(double number) {
    int places = Output.plainPlaces(number);
    return places < 0
        ? print(output -> output.decimal(number))
        : units(new Scale(places), Output.rounded(number, places));
  }

  /** Writes counts of an exact scale's units, each after a separator. */
  void cells(char separator, Scale scale, long[] units) {
    int i = 0;
    while ((i = DecimalDigits.writeSmall(units, i, scale.places(), separator, this))
        < units.length) {
      put(separator);
      if (units[i] != NO_NUMBER) {
        units(scale, units[i]);
      }
      i++;
    }
  }

  void clear() {
    size = 0;
  }

  void copyTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
  }

  private Chunk print(Consumer<Output> number) {
    if (printer == null) {
      printer = new Output(this);
    }
    number.accept(printer);
    printer.endLine();
    printer.flush();
    size--; // the line's end
    return this;
  }

  void reserve(long more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Capacity.toHold(size + more));
    }
  }
}
