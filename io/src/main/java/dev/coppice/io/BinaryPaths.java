package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;
import static dev.coppice.stored.Section.ANY;

import dev.coppice.io.names.Names;
import dev.coppice.io.table.PathNames;
import dev.coppice.io.table.PathTree;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextList;
import dev.coppice.stored.Payload;
import dev.coppice.stored.Section;
import dev.coppice.stored.Texts;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/** The whole paths that name a .coppice file's vertices, as they were before anything moved. */
final class BinaryPaths {
  static final String TAG = "PATH";

  private BinaryPaths() {}

  /** Keeps the paths of the vertices that are left, and their prefixes. */
  static Payload write(PathNames origin, Names names) throws IOException {
    PathTree tree = origin.tree();
    int[] pathOf = new int[names.count()];
    BitSet isKept = new BitSet();
    for (int v = 0; v < pathOf.length; v++) {
      pathOf[v] = names.inOrigin(v) == NONE ? NONE : origin.pathOf(names.inOrigin(v));
      for (int at = pathOf[v]; at != NONE && !isKept.get(at); at = tree.parent(at)) {
        isKept.set(at);
      }
    }
    int[] numbers = new int[tree.size()];
    TextList parts = new TextList();
    IntList prefixes = new IntList();
    for (int at = isKept.nextSetBit(0); at >= 0; at = isKept.nextSetBit(at + 1)) {
      numbers[at] = parts.size();
      parts.add(tree.lastPart(at));
      prefixes.add(tree.parent(at) == NONE ? NONE : numbers[tree.parent(at)]);
    }
    return new Payload(TAG)
        .code(tree.joiner())
        .texts(BinaryNames.texts(parts))
        .integers(prefixes.toArray())
        .integers(Arrays.stream(pathOf).map(at -> at == NONE ? NONE : numbers[at]).toArray());
  }

  static Names read(Section section, Names own, Lines lines) throws IOException {
    PathTree tree = new PathTree((char) section.code(Byte.MAX_VALUE));
    Texts parts = BinaryNames.lines(section, ANY);
    int[] prefixes = section.integers(parts.size(), NONE, parts.size() - 1);
    int[] pathOf = section.integers(own.count(), NONE, parts.size() - 1);
    section.finish();
    Span view = new Span();
    for (int at = 0; at < prefixes.length; at++) {
      section.check(prefixes[at] < at, "a path before its prefix");
      int added = tree.child(prefixes[at], BinaryNames.text(parts, at, view), lines);
      section.check(added == at, "a path that comes twice");
    }
    int[] paths = Arrays.stream(pathOf).filter(at -> at != NONE).toArray();
    section.check(Arrays.stream(paths).distinct().count() == paths.length, "a shared path");
    return new PathNames(own, tree, pathOf);
  }
}
