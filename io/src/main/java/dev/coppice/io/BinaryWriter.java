package dev.coppice.io;

import dev.coppice.io.text.AtomicFile;
import dev.coppice.stored.Container;
import dev.coppice.stored.Digits;
import dev.coppice.stored.Layout;
import dev.coppice.stored.Payload;
import dev.coppice.stored.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns a forest or a graph into the sections of a .coppice file. */
final class BinaryWriter {
  private final List<Payload> sections = new ArrayList<>();

  private BinaryWriter() {}

  static AtomicFile.Bytes of(DataFile data) throws IOException {
    BinaryWriter writer = new BinaryWriter();
    try {
      if (data instanceof ForestFile forest) {
        writer.add(forest);
      } else {
        writer.add((GraphFile) data);
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e); // a taxonomy's names are read only now
    }
    return out -> Container.write(writer.sections, out);
  }

  static Payload graph(int[] ends, int[] otherEnds) throws IOException {
    return new Payload(BinaryContents.GRAPH).integers(ends).integers(otherEnds);
  }

  private void add(ForestFile forest) throws IOException {
    sections.add(Layout.forest(forest.parents));
    sections.addAll(BinaryNames.write(forest.names, forest.parents));
    addLayer(BinaryContents.VALUE, false, forest.values());
    addLayer(
        BinaryContents.LENGTH, true, forest.lengths().select(Layout.lowerEnds(forest.parents)));
    List<String> words = forest.ranks.words();
    if (words.size() > 1) {
      sections.add(
          new Payload(BinaryContents.RANKS)
              .texts(Texts.of(words.subList(1, words.size())))
              .integers(forest.parents.length, forest.ranks::numberAt));
    }
    int[] marks = forest.marks();
    if (marks.length > 0) {
      sections.add(new Payload(BinaryContents.MARKS).integers(marks));
    }
  }

  private void add(GraphFile graph) throws IOException {
    sections.add(graph(graph.ends, graph.otherEnds));
    sections.addAll(BinaryNames.write(graph.names, null));
    addLayer(BinaryContents.VALUE, false, graph.values());
    addLayer(BinaryContents.WEIGHT, true, graph.weights());
  }

  private void addLayer(String name, boolean onEdges, Numbers numbers) throws IOException {
    long[] words = Arrays.copyOf(numbers.words, numbers.size());
    short[] places =
        numbers.places == null ? new short[0] : Arrays.copyOf(numbers.places, words.length);
    sections.add(new Layout.Values(name, onEdges, new Digits(words, places)).payload());
  }
}
