package dev.coppice.spark;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.sum;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The peers: what a good user of Spark would write without Coppice. They take a tree of {@code id}
 * and {@code parent}, facts of {@code id} and {@code amount}, and pairs of {@code a} and {@code b}.
 * Facts are summed first, the tree is cached, and joins broadcast what is small.
 */
final class PlainSpark {
  private PlainSpark() {}

  /** Spark allows no aggregate inside the recursion, so each vertex's sum climbs by itself. */
  static Dataset<Row> totalsByRecursion(Dataset<Row> tree, Dataset<Row> facts) {
    edges(tree).createOrReplaceTempView("edges");
    sumById(facts).createOrReplaceTempView("own");
    return tree.sparkSession()
        .sql(
            """
            WITH RECURSIVE climb(id, amount) MAX RECURSION LEVEL 10000 AS (
              SELECT id, amount FROM own
              UNION ALL
              SELECT /*+ BROADCAST(edges) */ parent, amount FROM climb JOIN edges USING (id))
            SELECT id, sum(amount) AS amount FROM climb GROUP BY id""");
  }

  /** Each round moves the sums up one edge, and merges those that meet. */
  static Dataset<Row> totalsByLevel(Dataset<Row> tree, Dataset<Row> facts) {
    Dataset<Row> edges = edges(tree);
    Dataset<Row> level = sumById(facts).localCheckpoint();
    Dataset<Row> all = level;
    while (!level.isEmpty()) {
      Dataset<Row> moved = edges.join(broadcast(level), "id");
      level = sumById(moved.select(col("parent").as("id"), col("amount"))).localCheckpoint();
      all = all.union(level);
    }
    return sumById(all);
  }

  /** Returns the {@code lineage} of each {@code id}, from the root down. */
  private static Dataset<Row> lineages(Dataset<Row> tree) {
    Dataset<Row> edges = edges(tree);
    Dataset<Row> level = tree.where("parent IS NULL").selectExpr("id", "array(id) AS lineage");
    Dataset<Row> all = level;
    while (!level.isEmpty()) {
      level =
          edges
              .join(broadcast(level.withColumnRenamed("id", "parent")), "parent")
              .selectExpr("id", "array_append(lineage, id) AS lineage")
              .localCheckpoint();
      all = all.union(level);
    }
    return all;
  }

  /** Only the lineages of a low tree are small enough to broadcast. */
  static Dataset<Row> lcaByLineage(Dataset<Row> tree, Dataset<Row> pairs, boolean isLow) {
    Dataset<Row> side = isLow ? broadcast(lineages(tree)) : lineages(tree);
    return pairs
        .join(side.toDF("a", "above_a"), "a")
        .join(side.toDF("b", "above_b"), "b")
        .selectExpr("a", "b", "element_at(array_intersect(above_a, above_b), -1) AS lca");
  }

  private static Dataset<Row> edges(Dataset<Row> tree) {
    return tree.where("parent IS NOT NULL").cache();
  }

  private static Dataset<Row> sumById(Dataset<Row> rows) {
    return rows.groupBy("id").agg(sum("amount").as("amount"));
  }
}
