package dev.coppice.twin;

import dev.coppice.shapes.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The twin of a forest: it walks parents. */
public final class NaiveForest {
  public int[] parents;
  private final BitSet removed = new BitSet();

  public NaiveForest(int... parents) {
    this.parents = parents;
  }

  /** Grows a tree and cuts some of its edges. */
  public static NaiveForest of(Shape shape, int n, int cuts, SplittableRandom random) {
    int[] parents = shape.parents(n, random);
    random.ints(cuts, 0, n).forEach(v -> parents[v] = -1);
    return new NaiveForest(parents);
  }

  public List<Integer> upFrom(int v) {
    return IntStream.iterate(v, at -> at != -1, at -> parents[at]).boxed().toList();
  }

  public int root(int v) {
    List<Integer> up = upFrom(v);
    return up.get(up.size() - 1);
  }

  public int lca(int u, int v) {
    boolean[] aboveU = new boolean[parents.length];
    upFrom(u).forEach(at -> aboveU[at] = true);
    return upFrom(v).stream().filter(at -> aboveU[at]).findFirst().orElse(-1);
  }

  public List<Integer> path(int u, int v, boolean onEdges) {
    int top = lca(u, v);
    List<Integer> path = new ArrayList<>(upFrom(u).stream().takeWhile(at -> at != top).toList());
    if (!onEdges) {
      path.add(top);
    }
    int middle = path.size();
    upFrom(v).stream().takeWhile(at -> at != top).forEach(at -> path.add(middle, at));
    return path;
  }

  public List<Integer> subtree(int top, boolean onEdges) {
    List<List<Integer>> children = new ArrayList<>();
    IntStream.range(0, parents.length).forEach(v -> children.add(new ArrayList<>()));
    for (int v = 0; v < parents.length; v++) {
      if (parents[v] != -1) {
        children.get(parents[v]).add(v);
      }
    }
    List<Integer> subtree = new ArrayList<>(List.of(top));
    for (int i = 0; i < subtree.size(); i++) {
      subtree.addAll(children.get(subtree.get(i)));
    }
    return subtree.subList(onEdges ? 1 : 0, subtree.size());
  }

  /** Returns what stays with {@code v} if its edge to a neighbour is cut. */
  public List<Integer> side(int v, int neighbour, boolean onEdges) {
    if (parents[v] == neighbour) {
      return subtree(v, onEdges);
    }
    List<Integer> side = new ArrayList<>(subtree(root(v), onEdges));
    side.removeAll(new HashSet<>(subtree(neighbour, false)));
    return side;
  }

  public boolean contains(int v) {
    return !removed.get(v);
  }

  public void add(int v) {
    parents = Arrays.copyOf(parents, Math.max(parents.length, v + 1));
    parents[v] = -1;
    removed.clear(v);
  }

  public void remove(int v) {
    Arrays.setAll(parents, at -> at == v || parents[at] == v ? -1 : parents[at]);
    removed.set(v);
  }

  /** Returns what puts the shape back as it is now. */
  public Runnable remember() {
    int[] oldParents = parents.clone();
    BitSet oldRemoved = (BitSet) removed.clone();
    return () -> {
      parents = oldParents;
      removed.clear();
      removed.or(oldRemoved);
    };
  }

  /** Lists a subtree with each vertex before its children, and those in ascending order. */
  public List<Integer> preorder(int top) {
    List<Integer> order = new ArrayList<>(List.of(top));
    children(top).forEach(child -> order.addAll(preorder(child)));
    return order;
  }

  public List<Integer> children(int v) {
    return IntStream.range(0, parents.length).filter(w -> parents[w] == v).boxed().toList();
  }

  public void reroot(int v) {
    int below = -1;
    for (int at : upFrom(v)) {
      parents[at] = below;
      below = at;
    }
  }

  public int vertex(SplittableRandom random) {
    return random.ints(0, parents.length).filter(this::contains).findFirst().orElseThrow();
  }

  /** Draws a vertex of the same tree: itself, an ancestor or any, as each has its own code. */
  public int partner(int u, SplittableRandom random) {
    int v = vertex(random);
    if (random.nextInt(4) > 0 && root(u) == root(v)) {
      return v;
    }
    List<Integer> up = upFrom(u);
    return up.get(random.nextInt(random.nextBoolean() ? up.size() : Math.min(3, up.size())));
  }
}
