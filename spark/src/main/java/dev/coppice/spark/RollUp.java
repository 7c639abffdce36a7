package dev.coppice.spark;

import static dev.coppice.fixed.FixedForest.NONE;
import static org.apache.spark.sql.functions.lit;

import dev.coppice.fixed.HeavyFirstOrder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Totals for every vertex, in three stages however deep the tree is.
 *
 * <ol>
 *   <li>Each partition of the facts is summed by vertex.
 *   <li>Those sums are merged, a block of vertices at a time.
 *   <li>One task adds each vertex to its parent, from the leaves up, in time linear in the tree.
 * </ol>
 *
 * <p>A task keeps nothing outside its own output, so Spark may run it again.
 */
final class RollUp implements Serializable {
  /** The most that a task of the first stage keeps in its tally: 64 MB. */
  static final int TASK_WORDS = 1 << 23;

  private static final long serialVersionUID = 1;

  private final HierarchyHandle handle;
  private final Summand[] summands;
  private final int slots;

  private RollUp(HierarchyHandle handle, Summand[] summands, int taskWords) {
    this.handle = handle;
    this.summands = summands;
    slots = Integer.highestOneBit(taskWords / Tally.entryWords(List.of(summands)));
  }

  static Dataset<Row> totals(
      HierarchyHandle handle, Dataset<?> facts, String id, List<String> amounts, int taskWords) {
    if (facts.isStreaming()) {
      throw new IllegalArgumentException("a stream has no totals; roll it up in foreachBatch");
    }
    List<Column> columns = new ArrayList<>(List.of(facts.col(id)));
    amounts.forEach(name -> columns.add(facts.col(name)));
    if (amounts.isEmpty()) {
      columns.add(lit(1L).as("count"));
    }
    Dataset<Row> rows = facts.select(columns.toArray(Column[]::new));
    StructField[] fields = rows.schema().fields();
    IdText.check(fields[0]);
    Summand[] summands = Arrays.stream(fields).skip(1).map(Summand::of).toArray(Summand[]::new);
    StructType schema = new StructType().add(fields[0].name(), handle.types.id(), false);
    for (int i = 0; i < summands.length; i++) {
      schema = schema.add(fields[i + 1].name(), summands[i].type(), false);
    }
    return new RollUp(handle, summands, taskWords).plan(rows, schema);
  }

  private Dataset<Row> plan(Dataset<Row> facts, StructType schema) {
    // Without a row, Spark would drop the last stage, and no facts would give no zeros.
    Dataset<byte[]> emptyPacket =
        facts.sparkSession().createDataset(List.of(new byte[1]), Encoders.BINARY());
    return facts
        .mapPartitions((MapPartitionsFunction<Row, byte[]>) this::pack, Encoders.BINARY())
        .groupByKey((MapFunction<byte[], Integer>) Tally::blockOf, Encoders.INT())
        .flatMapGroups(
            (FlatMapGroupsFunction<Integer, byte[], byte[]>) (block, packets) -> merge(packets),
            Encoders.BINARY())
        .union(emptyPacket)
        .repartition(1)
        .mapPartitions((MapPartitionsFunction<byte[], Row>) this::climb, Encoders.row(schema));
  }

  private Iterator<byte[]> pack(Iterator<Row> facts) {
    return new FactPacker(handle, List.of(summands), slots, facts);
  }

  private Iterator<byte[]> merge(Iterator<byte[]> packets) {
    Tally tally = sum(packets);
    tally.packAll();
    return tally.takePackets().iterator();
  }

  private Iterator<Row> climb(Iterator<byte[]> packets) {
    Tally tally = sum(packets);
    OpenedHierarchy tree = handle.tree();
    HeavyFirstOrder order = tree.forest.order();
    for (int position = handle.vertexCount - 1; position >= 0; position--) {
      int v = order.vertexAt(position);
      int parent = tree.forest.parent(v);
      if (parent != NONE) {
        tally.addTo(parent, v);
      }
    }
    return IntStream.range(0, handle.vertexCount).mapToObj(v -> row(v, tally)).iterator();
  }

  private Tally sum(Iterator<byte[]> packets) {
    Tally tally = new Tally(List.of(summands), handle.vertexCount, Tally.UNBOUNDED);
    packets.forEachRemaining(tally::addPacket);
    return tally;
  }

  private Row row(int vertex, Tally tally) {
    @Nullable Object[] cells = new Object[summands.length + 1];
    cells[0] = handle.tree().id(vertex);
    tally.read(vertex, cells);
    return RowFactory.create(cells);
  }
}
