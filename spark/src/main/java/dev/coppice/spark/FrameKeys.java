package dev.coppice.spark;

import dev.coppice.io.names.PlainNames;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Gives each id of a table a key: an integer is its own, and other ids are numbered from 0. */
final class FrameKeys {
  final DataType type;
  private final boolean isIntegral;
  private final TextIndex names = new TextIndex();

  FrameKeys(DataType type) {
    this.type = type;
    isIntegral = SqlNumbers.isIntegral(type);
  }

  static boolean isNoId(@Nullable Object cell) {
    return SqlNumbers.isMissing(cell) || "".equals(cell);
  }

  long keyOf(Object id) {
    if (isIntegral && SqlNumbers.isIntegralValue(id)) {
      return ((Number) id).longValue();
    }
    String name = IdText.name(id, type);
    if (isIntegral) {
      checkParent(name);
      return Long.parseLong(name);
    }
    Span text = Span.of(name);
    boolean isOneLine = name.indexOf('\n') < 0 && name.indexOf('\r') < 0 && name.indexOf(0) < 0;
    if (!isOneLine || text.length() > Limits.NAME_BYTES) {
      throw new IllegalArgumentException(
          "the id " + text.shown() + " is not one line of text, of at most 1 MiB");
    }
    return names.add(text);
  }

  /** Refuses a parent that could not be given back as an id. */
  void checkParent(long key) {
    checkParent(name(key).toString());
  }

  private void checkParent(String name) {
    if (!IdText.fits(name, type)) {
      throw new IllegalArgumentException(
          "the parent %s is no %s, as the ids are; cast both columns to one type"
              .formatted(Span.of(name).shown(), type.simpleString()));
    }
  }

  Span name(long key) {
    return isIntegral ? Span.of(Long.toString(key)) : names.get((int) key, new Span());
  }

  /** Returns the names of all keys, which are given in ascending order. Call it once. */
  List<String> names(long[] keys) {
    if (isIntegral) {
      for (long key : keys) {
        names.add(name(key));
      }
    }
    return new PlainNames(names).asList();
  }
}
