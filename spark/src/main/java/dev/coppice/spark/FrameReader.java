package dev.coppice.spark;

import static dev.coppice.fixed.FixedForest.NONE;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.octet_length;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.types.DataTypes.NullType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.NotAForestException;
import dev.coppice.io.ForestFile;
import dev.coppice.io.names.PlainNames;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Brings a DataFrame to the driver, a partition at a time, and checks that it is a forest. */
final class FrameReader {
  private static final int ID = 0;
  private static final int PARENT = 1;
  private static final int LENGTH = 2;
  private static final int VALUE = 3;
  private static final int RANK = 4;

  private static final int NO_ROW = NONE - 1; // for a parent, while a vertex has only children
  private static final int PARTITION_ROWS = 4_000_000; // well within spark.driver.maxResultSize

  private final DataType idType;
  private final TextIndex names = new TextIndex();
  private final IntList parents = new IntList();
  private final FrameNumbers lengths;
  private final FrameNumbers values;
  private final List<String> ranks = new ArrayList<>(); // by vertex

  private FrameReader(StructField[] columns) {
    IdText.check(columns[ID]);
    if (!columns[PARENT].dataType().equals(NullType)) {
      IdText.check(columns[PARENT]);
    }
    idType = SqlNumbers.isNumeric(columns[ID].dataType()) ? columns[ID].dataType() : StringType;
    lengths = new FrameNumbers(columns[LENGTH]);
    values = new FrameNumbers(columns[VALUE]);
  }

  /** Reads the columns id, parent, length, value and rank, in that order. */
  static Contents read(Dataset<Row> frame, long heapBytes) {
    FrameReader reader = new FrameReader(frame.schema().fields());
    Dataset<Row> rows = frame.toDF("id", "parent", "length", "value", "rank");
    Row size =
        rows.agg(count(lit(1)), coalesce(sum(octet_length(col("id").cast(StringType))), lit(0L)))
            .first();
    long rowCount = size.getLong(0);
    DriverRoom.check(rowCount, size.getLong(1), heapBytes);
    if (rowCount > PARTITION_ROWS) {
      rows = rows.repartition((int) (rowCount / PARTITION_ROWS) + 1);
    }
    rows.toLocalIterator().forEachRemaining(reader::add);
    return reader.finish();
  }

  private void add(Row row) {
    int v = vertex(row.get(ID));
    if (v == NONE) {
      throw new IllegalArgumentException(
          "the id is null or empty in a row whose parent is %s; filter such rows out"
              .formatted(row.get(PARENT)));
    }
    int named = vertex(row.get(PARENT));
    int parent = named == v ? NONE : named;
    if (parents.get(v) != NO_ROW) {
      throw secondRow(v, parent);
    }
    parents.set(v, parent);
    lengths.set(v, parent == NONE ? null : row.get(LENGTH));
    values.set(v, row.get(VALUE));
    if (!row.isNullAt(RANK)) {
      ranks.set(v, row.get(RANK).toString().intern());
    }
  }

  /** Returns the vertex for an id, which may be new, or {@code NONE} if the cell has no id. */
  private int vertex(@Nullable Object id) {
    String name = id == null || SqlNumbers.isMissing(id) ? "" : IdText.name(id, idType);
    if (name.isEmpty()) {
      return NONE;
    }
    Span text = Span.of(name);
    int v = names.add(text);
    if (v == parents.size()) {
      boolean isOneLine = name.indexOf('\n') < 0 && name.indexOf('\r') < 0 && name.indexOf(0) < 0;
      if (!isOneLine || text.length() > Limits.NAME_BYTES) {
        throw new IllegalArgumentException(
            "the id " + text.shown() + " is not one line of text, of at most 1 MiB");
      }
      parents.add(NO_ROW);
      ranks.add("");
    }
    return v;
  }

  private IllegalArgumentException secondRow(int v, int parent) {
    return new IllegalArgumentException(
        parents.get(v) == parent
            ? "the id %s has two rows; keep one, as dropDuplicates does".formatted(shown(v))
            : "the id %s has two parents, %s and %s; a hierarchy allows one"
                .formatted(shown(v), shown(parents.get(v)), shown(parent)));
  }

  private Contents finish() {
    List<String> ids = new PlainNames(names).asList();
    int n = ids.size();
    for (int v = 0; v < n; v++) {
      if (parents.get(v) == NO_ROW) {
        if (!IdText.fits(ids.get(v), idType)) {
          throw new IllegalArgumentException(
              "the parent %s is no %s, as the ids are; cast both columns to one type"
                  .formatted(shown(v), idType.simpleString()));
        }
        parents.set(v, NONE);
      }
    }
    int[] parentArray = parents.toArray();
    ForestFile file;
    try {
      file = ForestFile.of(ids, parentArray, lengths.toNumbers(n), values.toNumbers(n));
    } catch (IllegalArgumentException refusal) {
      refuseCycle(parentArray);
      throw refusal;
    }
    BitSet nullLengths = lengths.nulls(n);
    IntStream.range(0, n).filter(v -> parentArray[v] == NONE).forEach(nullLengths::clear);
    return new Contents(
        file.withRanks(ranks),
        new Contents.Types(idType, lengths.type, values.type),
        nullLengths,
        values.nulls(n));
  }

  /** Names an id on the cycle, if there is one. */
  private void refuseCycle(int[] parentArray) {
    try {
      var unused = FixedForest.fromParents(parentArray);
    } catch (NotAForestException cycle) {
      throw new IllegalArgumentException(
          "the id %s is on a cycle, through its parent %s; give one id of the cycle another parent"
              .formatted(shown(cycle.vertex()), shown(parentArray[cycle.vertex()])),
          cycle);
    }
  }

  private String shown(int v) {
    return v == NONE ? "none" : names.get(v, new Span()).shown();
  }
}
