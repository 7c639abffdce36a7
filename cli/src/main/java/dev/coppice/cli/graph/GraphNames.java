package dev.coppice.cli.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import com.carrotsearch.hppc.IntArrayList;
import dev.coppice.io.text.GrowingNames;
import dev.coppice.io.text.Names;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.Spelling.Match;
import java.util.stream.IntStream;

/** The names of a graph's vertices, of which a rollback can take the newest away again. */
final class GraphNames implements Names {
  private final GrowingNames everSeen;
  private final IntArrayList vertexOf; // by the number of a name; NONE once it is taken away
  private final IntArrayList nameOf; // by vertex

  GraphNames(Names loaded) {
    everSeen = new GrowingNames(loaded);
    vertexOf = IntArrayList.from(IntStream.range(0, loaded.count()).toArray());
    nameOf = vertexOf.clone();
  }

  /** Gives the next vertex a name that none has. */
  void add(Span name) {
    if (everSeen.find(name) == NONE) {
      everSeen.add(name);
      vertexOf.add(NONE);
    }
    int number = everSeen.find(name);
    vertexOf.set(number, count());
    nameOf.add(number);
  }

  void removeNewest() {
    vertexOf.set(nameOf.removeLast(), NONE);
  }

  @Override
  public int count() {
    return nameOf.size();
  }

  @Override
  public int find(Span name) {
    int number = everSeen.find(name);
    return number == NONE ? NONE : vertexOf.get(number);
  }

  @Override
  public Span name(int vertex, Span view) {
    return everSeen.name(nameOf.get(vertex), view);
  }

  @Override
  public boolean isShared(Span name) {
    return everSeen.isShared(name);
  }

  @Override
  public Match closest(Span name) {
    Match match = everSeen.closest(name);
    return find(Span.of(match.word())) == NONE ? Match.NOTHING : match;
  }

  @Override
  public String whyNot(Span name) {
    if (everSeen.find(name) != NONE) {
      return "unknown vertex " + name.shown() + "; a rollback took it away";
    }
    return isShared(name) ? everSeen.whyNot(name) : Names.super.whyNot(name);
  }
}
