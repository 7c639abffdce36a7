package dev.coppice.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The Java job of {@code .ci/spark}. Its argument is the folder of its input and output. */
public final class ClusterJob {
  private static final AtomicInteger PARTITIONS_STARTED = new AtomicInteger(); // on this executor

  private ClusterJob() {}

  public static void main(String[] arguments) throws IOException {
    String folder = arguments[0];
    SparkSession spark = SparkSession.builder().getOrCreate();
    Dataset<Row> tree = read(spark, folder + "/tree.csv", "name bigint, parent bigint");
    Dataset<Row> facts = read(spark, folder + "/facts", "name bigint, amount decimal(12,2)");
    Dataset<Row> pairs = read(spark, folder + "/pairs.csv", "a bigint, b bigint");
    MapPartitionsFunction<Row, Row> stall =
        rows -> {
          waitToBeKilledOnce(folder);
          return rows;
        };
    try (Hierarchy hierarchy = Hierarchy.from(tree, "name", "parent").build()) {
      Dataset<Row> stalling = facts.mapPartitions(stall, Encoders.row(facts.schema()));
      write(hierarchy.totals(stalling, "name", "amount"), folder + "/java.totals");
      write(pairs.withColumn("lca", hierarchy.lca(col("a"), col("b"))), folder + "/java.lca");
    }
    spark.stop();
  }

  /**
   * The first executor to start a second partition names its worker and itself in a file, and never
   * goes on. So the job ends only if that executor dies, and with it a finished task's output.
   */
  private static void waitToBeKilledOnce(String folder) throws IOException, InterruptedException {
    if (PARTITIONS_STARTED.incrementAndGet() != 2) {
      return;
    }
    ProcessHandle executor = ProcessHandle.current();
    String ids = executor.parent().orElseThrow().pid() + " " + executor.pid() + "\n";
    Path draft = Files.writeString(Path.of(folder, "victim." + executor.pid()), ids);
    try {
      Files.createLink(Path.of(folder, "victim"), draft);
    } catch (FileAlreadyExistsException another) {
      return;
    }
    new CountDownLatch(1).await();
  }

  private static Dataset<Row> read(SparkSession spark, String path, String schema) {
    return spark.read().schema(schema).option("header", true).csv(path);
  }

  private static void write(Dataset<Row> rows, String path) throws IOException {
    Files.write(Path.of(path), rows.collectAsList().stream().map(r -> r.mkString(",")).toList());
  }
}
