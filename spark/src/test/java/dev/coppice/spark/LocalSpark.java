package dev.coppice.spark;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The one session of all tests. A task may fail once. */
final class LocalSpark {
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2,2]")
          .config("spark.ui.enabled", false)
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.codegen.wholeStage", false) // compiling costs more than these rows
          .config("spark.sql.ansi.enabled", false) // under which Spark hides an overflow
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .config("spark.sql.artifact.isolation.enabled", false)
          .getOrCreate();

  private LocalSpark() {}

  /** Makes a table of rows such as {@code (1, null), (2, 1)}. */
  static Dataset<Row> table(String columns, String rows) {
    return SPARK.sql("SELECT * FROM VALUES " + rows + " AS t(" + columns + ")");
  }

  static Hierarchy hierarchy(String rows) {
    return Hierarchy.from(table("id, parent", rows), "id", "parent").build();
  }

  /** Returns each row as text, such as {@code 7,null}. */
  static List<String> lines(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> row.mkString(",")).toList();
  }

  static List<String> types(Dataset<Row> rows) {
    return Arrays.stream(rows.schema().fields()).map(f -> f.dataType().simpleString()).toList();
  }
}
