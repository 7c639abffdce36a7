package dev.coppice.spark;

import static dev.coppice.spark.LocalSpark.SPARK;
import static dev.coppice.spark.LocalSpark.hierarchy;
import static dev.coppice.spark.LocalSpark.lines;
import static dev.coppice.spark.LocalSpark.table;
import static dev.coppice.spark.LocalSpark.types;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coppice.io.ForestFile;
import dev.coppice.io.Numbers;
import dev.coppice.shapes.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RollUpTest {
  private static final Hierarchy SMALL = hierarchy("('a', null), ('b', 'a'), ('c', 'a')");

  /** The tree has two blocks, and with little memory most entries are moved out early. */
  @ParameterizedTest
  @ValueSource(ints = {RollUp.TASK_WORDS, 1000})
  void totalsAgreeWithWalking(int taskWords) {
    int n = 17_000;
    SplittableRandom random = new SplittableRandom(taskWords);
    int[] parents = Shape.RANDOM.parents(n, random);
    parents[5] = -1;
    List<String> names = IntStream.range(0, n).mapToObj(Integer::toString).toList();
    Numbers zeros = Numbers.of(new long[n]);
    Hierarchy tree = Hierarchy.of(SPARK, ForestFile.of(names, parents, zeros, zeros));

    long[] units = new long[n];
    List<Row> facts = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      int v = random.nextInt(n);
      long amount = random.nextInt();
      facts.add(row(v, amount));
      for (int above = v; above >= 0; above = parents[above]) {
        units[above] += amount;
      }
    }
    String schema = "at bigint, whole bigint, real double, money decimal(18,2), wide decimal(38,9)";
    Dataset<Row> frame = SPARK.createDataFrame(facts, StructType.fromDDL(schema));
    List<String> amounts = List.of("whole", "real", "money", "wide");
    Dataset<Row> totals = RollUp.totals(tree.handle(), frame, "at", amounts, taskWords);

    assertThat(totals.collectAsList())
        .hasSize(n)
        .doesNotHaveDuplicates()
        .allMatch(total -> total.equals(row(total.getLong(0), units[(int) total.getLong(0)])));
    assertThat(types(totals))
        .containsExactly("bigint", "bigint", "double", "decimal(38,2)", "decimal(38,9)");
  }

  private static Row row(long id, long units) {
    BigDecimal wide =
        BigDecimal.valueOf(units).multiply(new BigDecimal("1000000000000000.000000001"));
    return RowFactory.create(id, units, units / 4.0, BigDecimal.valueOf(units, 2), wide);
  }

  @Test
  void onlyATotalThatDoesNotFitFails() {
    String nines = "9".repeat(38);
    String rows = "('b', %s), ('b', %<s), ('b', -%<s)".formatted(nines);
    assertThat(lines(SMALL.totals(table("id, x", rows), "id", "x")))
        .containsExactlyInAnyOrder("a," + nines, "b," + nines, "c,0");
    assertThatThrownBy(() -> lines(SMALL.totals(table("id, x", rows + ", ('c', 1)"), "id", "x")))
        .hasStackTraceContaining("does not fit decimal(38,0)");
    Dataset<Row> longs = table("id, x", "('b', 9223372036854775807), ('c', 1)");
    assertThatThrownBy(() -> lines(SMALL.totals(longs, "id", "x")))
        .hasStackTraceContaining("9223372036854775808 does not fit bigint");
  }

  @Test
  void nullsAddNothingAndUnknownIdsDoAsChosen() {
    Dataset<Row> facts = table("id, x", "('b', 1), ('b', null), (null, 2), ('z', 4)");
    assertThat(lines(SMALL.withUnknownAsNull().totals(facts, "id", "x")))
        .containsExactlyInAnyOrder("a,1", "b,1", "c,0");
    assertThatThrownBy(() -> lines(SMALL.totals(facts, "id", "x")))
        .hasStackTraceContaining("unknown vertex 'z'");
    assertThatThrownBy(() -> SMALL.totals(facts, "x", "id"))
        .hasMessage("the column id holds string, not numbers; cast it");
  }

  @Test
  void noFactsGiveZeros() {
    assertThat(lines(SMALL.totals(table("id", "('b')").where("false"), "id")))
        .containsExactlyInAnyOrder("a,0", "b,0", "c,0");
  }

  @Test
  void aTaskThatRunsAgainCountsOnce() {
    UDF1<Long, String> failsOnce =
        i -> {
          if (i == 900 && TaskContext.get().attemptNumber() == 0) {
            throw new IllegalStateException("the first attempt");
          }
          return "b";
        };
    Dataset<Row> facts =
        SPARK
            .range(0, 2000, 1, 2)
            .select(udf(failsOnce, DataTypes.StringType).apply(col("id")).as("id"));
    assertThat(lines(SMALL.totals(facts, "id")))
        .containsExactlyInAnyOrder("a,2000", "b,2000", "c,0");
  }
}
