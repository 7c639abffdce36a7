package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.names.IdNames;
import dev.coppice.io.names.Names;
import dev.coppice.io.names.PlainNames;
import dev.coppice.io.table.PathNames;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import dev.coppice.io.text.TextList;
import dev.coppice.stored.Column;
import dev.coppice.stored.Digits;
import dev.coppice.stored.FormException;
import dev.coppice.stored.Payload;
import dev.coppice.stored.Section;
import dev.coppice.stored.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sections of a .coppice file that name its vertices. Each vertex has one name of its own. The
 * other names that its first file gave it are kept too, by the class for that kind of file.
 */
final class BinaryNames {
  private BinaryNames() {}

  /** Takes the parents of a forest, and null for a graph. */
  static List<Payload> write(Names names, int @Nullable [] parents) throws IOException {
    Names origin = names.origin();
    int[] vertexOf = new int[origin.count()]; // by vertex of the origin; NONE once it is removed
    Arrays.fill(vertexOf, NONE);
    Names ids = withoutAliases(origin);
    TextList own = new TextList();
    Span view = new Span();
    for (int v = 0; v < names.count(); v++) {
      int was = names.inOrigin(v);
      own.add(was != NONE && ids != origin ? ids.name(was, view) : names.name(v, view));
      if (was != NONE) {
        vertexOf[was] = v;
      }
    }
    List<Payload> sections = new ArrayList<>();
    sections.add(new Payload(BinaryContents.KEYS).column(columnOf(own)));
    int[] order = appearance(names, vertexOf);
    if (IntStream.range(0, order.length).anyMatch(i -> order[i] != i)) {
      sections.add(new Payload(BinaryContents.ORDER).integers(order));
    }
    int[] unlabelled =
        IntStream.range(0, names.count())
            .filter(v -> own.get(v, view).at(0) == '@' && names.label(v, view).isEmpty())
            .toArray();
    if (unlabelled.length > 0 && !(origin instanceof NewickNames)) {
      sections.add(new Payload(BinaryContents.UNLABELLED).integers(unlabelled));
    }
    if (origin instanceof TaxonomyNames taxonomy) {
      sections.add(BinaryTaxonomy.write(taxonomy.source, vertexOf));
    } else if (origin instanceof NewickNames newick) {
      sections.addAll(BinaryNewick.write(newick, names, parents));
    } else if (origin instanceof PathNames paths) {
      sections.add(BinaryPaths.write(paths, names));
    }
    return sections;
  }

  static Names read(BinaryContents contents, Lines lines, boolean printsScientific)
      throws IOException {
    Section taxa = contents.sections.optional(BinaryTaxonomy.TAG);
    Section labels = contents.sections.optional(BinaryNewick.LABELS);
    Section paths = contents.sections.optional(BinaryPaths.TAG);
    if (Stream.of(taxa, labels, paths).filter(section -> section != null).count() > 1) {
      throw FormException.damaged("it has names of two kinds");
    }
    if (printsScientific && taxa == null) {
      lines.note(1, "this is no NCBI taxonomy, so --names does nothing");
    }
    Names own = ownNames(contents.keys, appearance(contents));
    dropLabels(contents, own);
    if (taxa != null) {
      BinaryTaxonomy source = new BinaryTaxonomy(taxa, own.count());
      if (printsScientific && !source.remedy().isEmpty()) {
        throw new FormException("--names needs scientific names; " + source.remedy());
      }
      return new TaxonomyNames(own, source, printsScientific);
    }
    if (labels != null) {
      return BinaryNewick.read(labels, contents, own);
    }
    return paths == null ? own : BinaryPaths.read(paths, own, lines);
  }

  /** Returns names that print a taxon as its id. */
  static Names withoutAliases(Names names) {
    return names instanceof TaxonomyNames taxonomy ? taxonomy.ids : names;
  }

  static Texts texts(TextList list) {
    return new Texts(list.array(), 0, list.ends(), false);
  }

  static Span text(Texts texts, int index, Span view) {
    return view.view(texts.bytes(), texts.start(index), texts.end(index));
  }

  /** Reads texts that may be printed in an answer, and so must not end its line. */
  static Texts lines(Section section, int count) throws FormException {
    Texts texts = section.texts(count);
    section.check(texts.areLines(), "a text of several lines");
    return texts;
  }

  /** Ids are kept as numbers, which need no parsing. */
  private static Column columnOf(TextList names) {
    long[] ids = new long[names.size()];
    Span view = new Span();
    for (int v = 0; v < ids.length; v++) {
      ids[v] = TextIndex.smallNumber(names.get(v, view));
      if (ids[v] < 0) {
        return texts(names);
      }
    }
    return Digits.of(ids);
  }

  private static Names ownNames(Column keys, int @Nullable [] appearance) throws FormException {
    Names ids =
        keys instanceof Digits digits && digits.isWhole()
            ? IdNames.of(digits.words, appearance)
            : null;
    if (ids != null) {
      return ids;
    }
    if (keys instanceof Texts texts && (texts.isOpaque() || !texts.areLines())) {
      throw new FormException(
          "its keys are not lines of text, so only StoredForest or StoredGraph can open it");
    }
    TextIndex index = new TextIndex();
    Span view = new Span();
    for (int v = 0; v < keys.size(); v++) {
      Span name = keys instanceof Texts texts ? text(texts, v, view) : Span.of(keys.text(v));
      if (name.isEmpty() || name.length() > Limits.NAME_BYTES) {
        throw new FormException("the key " + name.shown() + " is empty, or too long for a name");
      }
      if (index.add(name) != v) {
        throw FormException.damaged("two vertices have the name " + name.shown());
      }
    }
    return new PlainNames(index, appearance);
  }

  private static void dropLabels(BinaryContents contents, Names own) throws FormException {
    Section section = contents.sections.optional(BinaryContents.UNLABELLED);
    if (section == null) {
      return;
    }
    int[] vertices = section.integers(Section.ANY, 0, own.count() - 1);
    section.finish();
    Span view = new Span();
    for (int v : vertices) {
      section.check(own.name(v, view).at(0) == '@', "a vertex whose key is no @N");
      ((PlainNames) own).dropLabel(v); // only ids are of another class
    }
  }

  /** Vertices that were added come after those of the file. */
  private static int[] appearance(Names names, int[] vertexOf) {
    IntList order = new IntList();
    Arrays.stream(names.origin().inOrderOfAppearance())
        .map(was -> vertexOf[was])
        .filter(v -> v != NONE)
        .forEach(order::add);
    IntStream.range(0, names.count()).filter(v -> names.inOrigin(v) == NONE).forEach(order::add);
    return order.toArray();
  }

  private static int @Nullable [] appearance(BinaryContents contents) throws FormException {
    Section section = contents.sections.optional(BinaryContents.ORDER);
    if (section == null) {
      return null;
    }
    int count = contents.keys.size();
    int[] order = section.integers(count, 0, count - 1);
    section.finish();
    boolean[] isListed = new boolean[count];
    for (int v : order) {
      section.check(!isListed[v], "a vertex that comes twice");
      isListed[v] = true;
    }
    return order;
  }
}
