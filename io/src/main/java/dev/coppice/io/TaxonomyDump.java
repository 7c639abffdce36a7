package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.names.Names;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of names that lie beside {@code nodes.dmp}. Any of them may be missing. */
final class TaxonomyDump implements TaxonomySource {
  private static final Span SCIENTIFIC = Span.of("scientific name");
  private static final Span IN_PART = Span.of("in-part"); // names more than the taxon
  private static final Span SPECIMEN = Span.of("type material");
  private static final String NAME_ROW = "ID | NAME | UNIQUE NAME | CLASS |";

  private final Names ids;
  private final Path nodes;
  private final ReadOptions options;
  private @Nullable IOException fault;

  TaxonomyDump(Names ids, Path nodes, ReadOptions options) {
    this.ids = ids;
    this.nodes = nodes;
    this.options = options;
  }

  @Override
  public void scientificNames(ObjIntConsumer<Span> action) {
    read("names.dmp", NAME_ROW, row -> addName(row, action));
  }

  @Override
  public void retiredIds(ObjIntConsumer<Span> action) {
    read("merged.dmp", "OLD ID | NEW ID |", row -> addRetired(row, action));
  }

  @Override
  public void synonyms(ObjIntConsumer<Span> action) {
    read("names.dmp", NAME_ROW, row -> addSynonym(row, action));
  }

  @Override
  public void deletedIds(Consumer<Span> action) {
    read("delnodes.dmp", "ID |", row -> action.accept(row.id(0)));
  }

  @Override
  public boolean isInMemory() {
    return false;
  }

  @Override
  public String remedy() {
    return beside("names.dmp") == null ? "put names.dmp beside " + nodes : "";
  }

  private interface RowReader {
    void read(TaxonomyRows row) throws InputException;
  }

  private void read(String name, String form, RowReader reader) {
    Path file = beside(name);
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

  private void addName(TaxonomyRows row, ObjIntConsumer<Span> action) throws InputException {
    int vertex = row.field(3).sameAs(SCIENTIFIC) ? ids.find(row.id(0)) : NONE;
    if (vertex != NONE && !row.field(1).isEmpty()) {
      action.accept(row.field(1), vertex);
    }
  }

  /** The unique form of a shared name, such as {@code Morus <birds>}, is a synonym too. */
  private void addSynonym(TaxonomyRows row, ObjIntConsumer<Span> action) throws InputException {
    Span kind = row.field(3);
    if (!kind.sameAs(IN_PART) && !kind.sameAs(SPECIMEN)) {
      int first = kind.sameAs(SCIENTIFIC) ? 2 : 1;
      for (int field = first; field <= 2; field++) {
        int vertex = row.field(field).isEmpty() ? NONE : ids.find(row.id(0));
        if (vertex != NONE) {
          action.accept(row.field(field), vertex);
        }
      }
    }
  }

  private void addRetired(TaxonomyRows row, ObjIntConsumer<Span> action) throws InputException {
    int vertex = ids.find(row.id(1));
    if (vertex != NONE) {
      action.accept(row.id(0), vertex);
    }
  }

  private @Nullable Path beside(String name) {
    return Stream.of(name, name + ".gz")
        .map(nodes::resolveSibling)
        .filter(Files::exists)
        .findFirst()
        .orElse(null);
  }
}
