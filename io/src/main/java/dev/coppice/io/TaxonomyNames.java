package dev.coppice.io;

import dev.coppice.io.names.Names;
import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A taxonomy's ids, and the scientific names, synonyms and retired ids that stand for them. Their
 * files are large, so they are read only once a name is no id, by the first thread to ask.
 */
final class TaxonomyNames implements Names {
  private static final int MOST_LISTED = 50;
  private static final Span SCIENTIFIC = Span.of("scientific name");
  private static final Span IN_PART = Span.of("in-part"); // names more than the taxon
  private static final Span SPECIMEN = Span.of("type material");
  private static final String NAME_ROW = "ID | NAME | UNIQUE NAME | CLASS |";

  private final Names ids;
  private final Path nodes;
  private final ReadOptions options;
  private int[] aliasOf = {}; // by vertex: its scientific name, or NONE
  private volatile @Nullable TaxonomyAliases current;
  private volatile @Nullable TaxonomyAliases synonyms;
  private @Nullable TextIndex deleted;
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
            forest.values(),
            forest.ranks);
  }

  @Override
  public int count() {
    return ids.count();
  }

  @Override
  public int find(Span name) {
    int vertex = ids.find(name);
    if (vertex != NONE) {
      return vertex;
    }
    TaxonomyAliases aliases = aliasesFor(name);
    int alias = aliases.texts.find(name);
    return alias == NONE ? NONE : aliases.owner(alias);
  }

  @Override
  public void findAll(Span[] names, int count, int[] vertices) {
    ids.findAll(names, count, vertices);
    for (int i = 0; i < count; i++) {
      if (vertices[i] == NONE) {
        vertices[i] = find(names[i]);
      }
    }
  }

  @Override
  public int[] inOrderOfAppearance() {
    return ids.inOrderOfAppearance();
  }

  @Override
  public Span taxon(int vertex, Span view) {
    TaxonomyAliases aliases = current();
    int alias = aliasOf[vertex];
    return alias == NONE ? ids.name(vertex, view) : aliases.texts.name(alias, view);
  }

  @Override
  public Span name(int vertex, Span view) {
    if (options.scientificNames) {
      TaxonomyAliases aliases = current();
      int alias = aliasOf[vertex];
      if (alias != NONE
          && aliases.owner(alias) == vertex
          && ids.find(aliases.texts.name(alias, view)) == NONE) {
        return view;
      }
    }
    return ids.name(vertex, view);
  }

  @Override
  public boolean isShared(Span name) {
    return aliasesFor(name).texts.find(name) != NONE;
  }

  @Override
  public Match closest(Span name) {
    return ids.closest(name).orCloser(current().texts.closest(name));
  }

  @Override
  public String whyNot(Span name) {
    TaxonomyAliases aliases = aliasesFor(name);
    int alias = aliases.texts.find(name);
    if (alias != NONE) {
      List<String> holders =
          aliases
              .owners(alias)
              .mapToObj(v -> ids.name(v, new Span()).toString())
              .limit(MOST_LISTED)
              .toList();
      return "several taxa have the name %s; give one of the ids %s"
          .formatted(name.shown(), String.join(" ", holders));
    }
    if (deleted().find(name) != NONE) {
      return "the taxon %s was deleted, as delnodes.dmp says; look its name up afresh"
          .formatted(name.shown());
    }
    boolean lacksNames =
        beside(nodes, "names.dmp") == null && !name.isEmpty() && !Span.isDigit(name.at(0));
    return Names.super.whyNot(name)
        + (lacksNames ? "; for scientific names, put names.dmp beside " + nodes : "");
  }

  /** A synonym counts only where no taxon has that scientific name. */
  private TaxonomyAliases aliasesFor(Span name) {
    boolean isId = TextIndex.smallNumber(name) >= 0;
    return isId || current().texts.find(name) != NONE ? current() : synonyms();
  }

  /** Returns the scientific names and the retired ids. */
  private TaxonomyAliases current() {
    TaxonomyAliases known = current;
    return known != null ? known : readCurrent();
  }

  private synchronized TaxonomyAliases readCurrent() {
    if (current == null) {
      TaxonomyAliases aliases = new TaxonomyAliases();
      aliasOf = new int[count()];
      Arrays.fill(aliasOf, NONE);
      read("names.dmp", NAME_ROW, row -> addName(row, aliases));
      read("merged.dmp", "OLD ID | NEW ID |", row -> addRetired(row, aliases));
      current = aliases;
    }
    return current;
  }

  private TaxonomyAliases synonyms() {
    TaxonomyAliases known = synonyms;
    return known != null ? known : readSynonyms();
  }

  private synchronized TaxonomyAliases readSynonyms() {
    if (synonyms == null) {
      TaxonomyAliases aliases = new TaxonomyAliases();
      read("names.dmp", NAME_ROW, row -> addSynonym(row, aliases));
      synonyms = aliases;
    }
    return synonyms;
  }

  private synchronized TextIndex deleted() {
    if (deleted == null) {
      TextIndex index = new TextIndex();
      read("delnodes.dmp", "ID |", row -> index.add(row.id(0)));
      deleted = index;
    }
    return deleted;
  }

  private interface RowReader {
    void read(TaxonomyRows row) throws InputException;
  }

  private void read(String name, String form, RowReader reader) {
    Path file = beside(nodes, name);
    if (file != null && fault == null) {
      try (Lines lines = options.open(Lines.open(file), file.toString())) {
        for (TaxonomyRows rows = new TaxonomyRows(lines, "a row of " + name + " is " + form);
            rows.next(); ) {
          reader.read(rows);
        }
      } catch (IOException e) {
        fault = e;
      }
    }
    if (fault != null) {
      throw new UncheckedIOException(fault.getMessage(), fault);
    }
  }

  private void addName(TaxonomyRows row, TaxonomyAliases aliases) throws InputException {
    int vertex = row.field(3).sameAs(SCIENTIFIC) ? ids.find(row.id(0)) : NONE;
    if (vertex != NONE && !row.field(1).isEmpty()) {
      aliasOf[vertex] = aliases.add(row.field(1), vertex);
    }
  }

  /** The unique form of a shared name, such as {@code Morus <birds>}, is a synonym too. */
  private void addSynonym(TaxonomyRows row, TaxonomyAliases aliases) throws InputException {
    Span kind = row.field(3);
    if (!kind.sameAs(IN_PART) && !kind.sameAs(SPECIMEN)) {
      int first = kind.sameAs(SCIENTIFIC) ? 2 : 1;
      for (int field = first; field <= 2; field++) {
        int vertex = row.field(field).isEmpty() ? NONE : ids.find(row.id(0));
        if (vertex != NONE) {
          aliases.add(row.field(field), vertex);
        }
      }
    }
  }

  private void addRetired(TaxonomyRows row, TaxonomyAliases aliases) throws InputException {
    int vertex = ids.find(row.id(1));
    if (vertex != NONE) {
      aliases.add(row.id(0), vertex);
    }
  }

  private static @Nullable Path beside(Path nodes, String name) {
    return Stream.of(name, name + ".gz")
        .map(nodes::resolveSibling)
        .filter(Files::exists)
        .findFirst()
        .orElse(null);
  }
}
