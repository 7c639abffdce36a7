package dev.coppice.spark;

import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.apache.spark.sql.SparkSession;

/** The hierarchies that each session's SQL knows by name. As in SQL, case does not matter. */
final class Registry {
  // A hierarchy does not refer to its session, so the two go together.
  private static final Map<SparkSession, Map<String, Hierarchy>> SESSIONS = new WeakHashMap<>();

  private Registry() {}

  static void checkName(String name) {
    if (!name.matches("[A-Za-z_]\\w*")) {
      throw new IllegalArgumentException(
          "'%s' cannot start a function's name; use a letter, then letters, digits and underscores"
              .formatted(name));
    }
  }

  @SuppressWarnings("deprecation") // see LcaAggregate
  static synchronized void add(SparkSession spark, String name, Hierarchy hierarchy) {
    checkName(name);
    HierarchyHandle handle = hierarchy.handle();
    for (Question question : Question.values()) {
      spark.udf().register(name + "_" + question.sqlName(), question.function(handle));
    }
    spark.udf().register(name + "_" + LcaAggregate.SQL_NAME, new LcaAggregate(handle));
    namesIn(spark).put(name, hierarchy);
  }

  static synchronized Hierarchy get(SparkSession spark, String name) {
    Hierarchy hierarchy = namesIn(spark).get(name);
    if (hierarchy == null) {
      throw new IllegalArgumentException(
          "no hierarchy is called '%s'; this session has %s"
              .formatted(name, namesIn(spark).keySet()));
    }
    return hierarchy;
  }

  static synchronized void release(SparkSession spark, String name) {
    get(spark, name).close();
    namesIn(spark).remove(name);
  }

  private static Map<String, Hierarchy> namesIn(SparkSession spark) {
    return SESSIONS.computeIfAbsent(spark, unused -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
  }
}
