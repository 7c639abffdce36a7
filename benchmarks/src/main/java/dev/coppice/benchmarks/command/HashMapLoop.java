package dev.coppice.benchmarks.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a user would write in place of {@code coppice lca}. It checks nothing. */
final class HashMapLoop {
  private final Map<Integer, Integer> parents = new HashMap<>();
  private final Map<Integer, String> ranks = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();

  private HashMapLoop(Path nodes) throws IOException {
    readDump(
        nodes,
        fields -> {
          Integer taxon = Integer.valueOf(fields[0]);
          parents.put(taxon, Integer.valueOf(fields[2]));
          ranks.put(taxon, fields[4].intern());
        });
    readDump(
        nodes.resolveSibling("names.dmp"),
        fields -> names.put(Integer.valueOf(fields[0]), fields[2]));
  }

  /** Takes the taxonomy, the rows, and the ranks with commas between them. */
  public static void main(String[] arguments) throws IOException {
    HashMapLoop loop = new HashMapLoop(Path.of(arguments[0]));
    String[] wanted = arguments[2].split(",", -1);
    Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8), 1 << 16);
    try (BufferedReader in = Files.newBufferedReader(Path.of(arguments[1]))) {
      for (String row = in.readLine(); row != null; row = in.readLine()) {
        List<Integer> lineage =
            loop.shared(row.substring(row.lastIndexOf('\t') + 1).split(",", -1));
        out.append(row).append('\t').append(lineage.get(0).toString());
        for (String rank : wanted) {
          out.append('\t').append(loop.nameAt(rank, lineage));
        }
        out.append('\n');
      }
    }
    out.flush();
  }

  /** Returns the ancestors that all have, from the lowest up. */
  private List<Integer> shared(String[] ids) {
    List<Integer> lineage = new ArrayList<>();
    Integer taxon = Integer.valueOf(ids[0]);
    lineage.add(taxon);
    for (Integer above = parent(taxon); !above.equals(taxon); above = parent(taxon)) {
      lineage.add(above);
      taxon = above;
    }
    int lowest = 0;
    for (int i = 1; i < ids.length; i++) {
      taxon = Integer.valueOf(ids[i]);
      int place;
      while ((place = lineage.indexOf(taxon)) < 0) {
        taxon = parent(taxon);
      }
      lowest = Math.max(lowest, place);
    }
    return lineage.subList(lowest, lineage.size());
  }

  private Integer parent(Integer taxon) {
    return requireNonNull(parents.get(taxon));
  }

  private String nameAt(String rank, List<Integer> lineage) {
    for (Integer taxon : lineage) {
      if (rank.equals(ranks.get(taxon))) {
        return requireNonNull(names.get(taxon));
      }
    }
    return "";
  }

  /** Every second field is a bar. */
  private static void readDump(Path file, Consumer<String[]> rows) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        rows.accept(line.split("\t", 6));
      }
    }
  }
}
