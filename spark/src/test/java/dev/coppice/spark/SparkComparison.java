package dev.coppice.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Times Coppice against {@link PlainSpark}, from Parquet files to a digest of every answer, with
 * each side's preparation included. It is run by hand, on Spark 4.1.
 *
 * <p>The first argument is the number of vertices; there are 100 facts and 10 pairs for each. A
 * peer is stopped when it has taken 20 times as long as Coppice. Three more arguments change that
 * factor: for totals on the bushy tree, for totals on the deep one, and for common ancestors.
 */
public final class SparkComparison {
  private static final int WARM_UP_VERTICES = 20_000;
  private static final int DEEP_LEVELS = 1000;
  private static final double PATIENCE = 20;

  /** The digest is null if time ran out. */
  private record Outcome(double seconds, Row digest) {}

  private final SparkSession spark;
  private final Path folder;
  private final long vertices;
  private final boolean reports;
  private final Dataset<Row> facts;
  private final Dataset<Row> pairs;

  private SparkComparison(SparkSession spark, Path folder, long vertices, boolean reports) {
    this.spark = spark;
    this.folder = folder;
    this.vertices = vertices;
    this.reports = reports;
    facts = saved("facts", 100 * vertices, anyVertex(1) + " AS id", "id % 997 + 1 AS amount");
    pairs = saved("pairs", 10 * vertices, anyVertex(2) + " AS a", anyVertex(3) + " AS b");
  }

  public static void main(String[] arguments) throws IOException {
    long vertices = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1_000_000;
    SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 4)
            .config("spark.sql.cteRecursionRowLimit", -1)
            .getOrCreate();
    spark.sparkContext().setLogLevel("OFF");
    Path folder = Files.createTempDirectory("coppice-spark");
    try {
      SparkComparison warmUp = new SparkComparison(spark, folder, WARM_UP_VERTICES, false);
      warmUp.compare("bushy", warmUp.bushyTree(), PATIENCE, PATIENCE);
      SparkComparison run = new SparkComparison(spark, folder, vertices, true);
      run.compare("bushy", run.bushyTree(), patience(arguments, 1), patience(arguments, 3));
      run.compare("deep", run.deepTree(), patience(arguments, 2), patience(arguments, 3));
    } finally {
      spark.stop();
      FileUtil.fullyDelete(folder.toFile());
    }
  }

  private static double patience(String[] arguments, int index) {
    return arguments.length > index ? Double.parseDouble(arguments[index]) : PATIENCE;
  }

  private Dataset<Row> bushyTree() {
    return tree("if(id = 0, null, (id - 1) div 10)");
  }

  /** Below the root, each vertex hangs from any one of the level above. */
  private Dataset<Row> deepTree() {
    String parent =
        "CASE WHEN id > %d THEN ((id - 1) div %<d - 1) * %<d + 1 + pmod(xxhash64(id), %<d)"
            + " WHEN id > 0 THEN 0 END";
    return tree(parent.formatted(Math.max(1, vertices / DEEP_LEVELS)));
  }

  private void compare(String shape, Dataset<Row> tree, double totalsPatience, double lcaPatience) {
    String job = shape + " totals";
    Outcome ours = ours(job, tree, h -> h.totals(facts, "id", "amount").where("amount <> 0"));
    double limit = totalsPatience * ours.seconds;
    report(job, "joins by level", time(() -> PlainSpark.totalsByLevel(tree, facts), limit), ours);
    report(
        job, "recursive query", time(() -> PlainSpark.totalsByRecursion(tree, facts), limit), ours);

    job = shape + " lca";
    ours = ours(job, tree, h -> pairs.withColumn("lca", h.lca(col("a"), col("b"))));
    limit = lcaPatience * ours.seconds;
    boolean isLow = shape.equals("bushy");
    report(
        job,
        "joining lineages",
        time(() -> PlainSpark.lcaByLineage(tree, pairs, isLow), limit),
        ours);
  }

  private Outcome ours(String job, Dataset<Row> tree, Function<Hierarchy, Dataset<Row>> question) {
    long start = System.nanoTime();
    try (Hierarchy hierarchy = Hierarchy.from(tree, "id", "parent").build()) {
      double building = secondsSince(start);
      Row digest = digest(question.apply(hierarchy));
      Outcome outcome = new Outcome(secondsSince(start), digest);
      print(
          "%-13s %-17s %6.1f s, of which %.1f to build", job, "Coppice", outcome.seconds, building);
      return outcome;
    }
  }

  private void report(String job, String peer, Outcome theirs, Outcome ours) {
    if (theirs.digest != null && !theirs.digest.equals(ours.digest)) {
      throw new AssertionError(job + ": " + peer + " gives other answers");
    }
    String verdict = theirs.digest == null ? "stopped: at least" : "the same answers:";
    double ratio = theirs.seconds / ours.seconds;
    print("%-13s %-17s %6.1f s, %s %.1f times as long", job, peer, theirs.seconds, verdict, ratio);
  }

  private Outcome time(Supplier<Dataset<Row>> peer, double seconds) {
    long start = System.nanoTime();
    FutureTask<Row> task = new FutureTask<>(() -> digest(peer.get()));
    Thread thread = new Thread(task);
    thread.start();
    try {
      try {
        Row digest = task.get((long) (seconds * 1000), TimeUnit.MILLISECONDS);
        return new Outcome(secondsSince(start), digest);
      } catch (TimeoutException late) {
        while (thread.isAlive()) {
          thread.interrupt();
          spark.sparkContext().cancelAllJobs();
          thread.join(200);
        }
        return new Outcome(seconds, null);
      }
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      spark.catalog().clearCache();
      System.gc(); // lets Spark drop the peer's checkpoints and broadcasts
    }
  }

  private static Row digest(Dataset<Row> answers) {
    return answers.selectExpr("count(*)", "bit_xor(xxhash64(*))").first();
  }

  /** The ids are scattered, so that their order says nothing about the tree. */
  private Dataset<Row> tree(String parent) {
    String scatter = "(%s) * 7368787 %% " + vertices;
    return saved(
        "tree",
        vertices,
        scatter.formatted("id") + " AS id",
        scatter.formatted(parent) + " AS parent");
  }

  private String anyVertex(int seed) {
    return "pmod(xxhash64(id, %d), %d)".formatted(seed, vertices);
  }

  private Dataset<Row> saved(String name, long rows, String... columns) {
    String path = folder.resolve(name).toString();
    spark.range(rows).selectExpr(columns).write().mode("overwrite").parquet(path);
    return spark.read().parquet(path);
  }

  private void print(String format, Object... values) {
    if (reports) {
      System.out.println(String.format(Locale.ROOT, format, values));
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
