package dev.coppice.spark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The twin, which walks from parent to parent. No vertex and no answer are null. */
@SuppressWarnings("ArrayRecordComponent") // it is never compared
record NaiveHierarchy(int[] parents, BigDecimal[] lengths, BigDecimal[] values, String[] ranks) {
  List<Integer> lineage(int v) {
    List<Integer> lineage = new ArrayList<>();
    for (int above = v; above >= 0; above = parents[above]) {
      lineage.add(above);
    }
    Collections.reverse(lineage);
    return lineage;
  }

  Integer lca(Integer u, Integer v) {
    if (u == null || v == null) {
      return null;
    }
    List<Integer> shared = lineage(u);
    shared.retainAll(lineage(v));
    return atLevel(shared, shared.size() - 1);
  }

  static Integer atLevel(List<Integer> lineage, int level) {
    return level >= 0 && level < lineage.size() ? lineage.get(level) : null;
  }

  Integer atRank(int v, String rank) {
    return lineage(v).stream().filter(w -> rank.equals(ranks[w])).reduce(null, (high, low) -> low);
  }

  BigDecimal distance(int u, int v) {
    if (lca(u, v) == null || belowLca(u, v).anyMatch(w -> lengths[w] == null)) {
      return null;
    }
    return belowLca(u, v).map(w -> lengths[w]).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  BigDecimal foldPath(int u, int v, BinaryOperator<BigDecimal> fold) {
    if (lca(u, v) == null) {
      return null;
    }
    return Stream.concat(belowLca(u, v), Stream.of(lca(u, v)))
        .map(w -> values[w])
        .filter(Objects::nonNull)
        .reduce(fold)
        .orElse(null);
  }

  private Stream<Integer> belowLca(int u, int v) {
    int shared = lineage(lca(u, v)).size();
    return Stream.of(u, v).flatMap(end -> lineage(end).stream().skip(shared));
  }
}
