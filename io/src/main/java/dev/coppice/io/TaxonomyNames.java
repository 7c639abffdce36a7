package dev.coppice.io;

import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Names;
import dev.coppice.io.text.PlainNames;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.Spelling.Match;
import dev.coppice.io.text.TextIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A taxonomy's ids, and the scientific names and retired ids that stand for them. Their files are
 * large, so they are read only once a name is no id.
 */
final class TaxonomyNames implements Names {
  private static final int MOST_LISTED = 50;
  private static final Span SCIENTIFIC = Span.of("scientific name");

  private final Names ids;
  private final Path nodes;
  private final ReadOptions options;
  private final TextIndex aliases = new TextIndex();
  private final PlainNames plain = new PlainNames(aliases);
  private final IntList ownerOf = new IntList(); // by alias; NONE if taxa share it
  private int[] aliasOf = {}; // by vertex: its scientific name, or NONE
  private boolean isLoaded;
  private @Nullable IOException fault;

  private TaxonomyNames(Names ids, Path nodes, ReadOptions options) {
    this.ids = ids;
    this.nodes = nodes;
    this.options = options;
  }

  /** Returns the forest with the names that the files beside {@code nodes} give it. */
  static ForestFile added(ForestFile forest, Lines lines, @Nullable Path nodes, ReadOptions options)
      throws InputException {
    if (options.scientificNames && (nodes == null || beside(nodes, "names.dmp") == null)) {
      throw lines.error(1, "--names needs names.dmp in the same folder as this file");
    }
    return nodes == null
        ? forest
        : new ForestFile(
            new TaxonomyNames(forest.names, nodes, options),
            forest.parents,
            forest.lengths(),
            forest.values());
  }

  @Override
  public int count() {
    return ids.count();
  }

  @Override
  public int find(Span name) {
    int vertex = ids.find(name);
    int alias = vertex == NONE ? alias(name) : NONE;
    return alias == NONE ? vertex : ownerOf.get(alias);
  }

  @Override
  public Span name(int vertex, Span view) {
    if (options.scientificNames) {
      load();
      int alias = aliasOf[vertex];
      if (alias != NONE
          && ownerOf.get(alias) == vertex
          && ids.find(aliases.get(alias, view)) == NONE) {
        return view;
      }
    }
    return ids.name(vertex, view);
  }

  @Override
  public boolean isShared(Span name) {
    return alias(name) != NONE;
  }

  @Override
  public Match closest(Span name) {
    load();
    return ids.closest(name).orCloser(plain.closest(name));
  }

  @Override
  public String whyNot(Span name) {
    int alias = alias(name);
    if (alias == NONE) {
      boolean lacksNames =
          beside(nodes, "names.dmp") == null && !name.isEmpty() && !Span.isDigit(name.at(0));
      return Names.super.whyNot(name)
          + (lacksNames ? "; for scientific names, put names.dmp beside " + nodes : "");
    }
    List<String> holders =
        IntStream.range(0, count())
            .filter(v -> aliasOf[v] == alias)
            .mapToObj(v -> ids.name(v, new Span()).toString())
            .limit(MOST_LISTED)
            .toList();
    return "several taxa have the name %s; give one of the ids %s"
        .formatted(name.shown(), String.join(" ", holders));
  }

  private int alias(Span name) {
    load();
    return plain.find(name);
  }

  private void load() {
    if (!isLoaded) {
      isLoaded = true;
      aliasOf = new int[count()];
      Arrays.fill(aliasOf, NONE);
      try {
        read("names.dmp", "ID | NAME | UNIQUE NAME | CLASS |", this::addName);
        read("merged.dmp", "OLD ID | NEW ID |", this::addRetired);
      } catch (IOException e) {
        fault = e;
      }
    }
    if (fault != null) {
      throw new UncheckedIOException(fault.getMessage(), fault);
    }
  }

  private interface RowReader {
    void read(TaxonomyRows row) throws InputException;
  }

  private void read(String name, String form, RowReader reader) throws IOException {
    Path file = beside(nodes, name);
    if (file != null) {
      try (Lines lines = options.open(Lines.open(file), file.toString())) {
        for (TaxonomyRows rows = new TaxonomyRows(lines, "a row of " + name + " is " + form);
            rows.next(); ) {
          reader.read(rows);
        }
      }
    }
  }

  private void addName(TaxonomyRows row) throws InputException {
    int vertex = row.field(3).sameAs(SCIENTIFIC) ? ids.find(row.id(0)) : NONE;
    if (vertex != NONE && !row.field(1).isEmpty()) {
      aliasOf[vertex] = addAlias(row.field(1), vertex);
    }
  }

  private void addRetired(TaxonomyRows row) throws InputException {
    int vertex = ids.find(row.id(1));
    if (vertex != NONE) {
      addAlias(row.id(0), vertex);
    }
  }

  private int addAlias(Span text, int vertex) {
    int alias = aliases.add(text);
    if (alias == ownerOf.size()) {
      ownerOf.add(vertex);
    } else if (ownerOf.get(alias) != vertex) {
      ownerOf.set(alias, NONE);
    }
    return alias;
  }

  private static @Nullable Path beside(Path nodes, String name) {
    return Stream.of(name, name + ".gz")
        .map(nodes::resolveSibling)
        .filter(Files::exists)
        .findFirst()
        .orElse(null);
  }
}
