package dev.coppice.named;

import dev.coppice.values.DoublePathValues;
import dev.coppice.values.DoubleSubtreeValues;
import dev.coppice.values.DoubleValues;
import dev.coppice.values.Layer;
import dev.coppice.values.LongPathValues;
import dev.coppice.values.LongSubtreeSums;
import dev.coppice.values.LongSubtreeValues;
import dev.coppice.values.LongValues;
import dev.coppice.values.PathValues;
import dev.coppice.values.SubtreeSums;
import dev.coppice.values.SubtreeValues;
import dev.coppice.values.Values;
import java.util.function.Predicate;

/** Layers of longs, doubles and objects under one type. Each is asked only what it can do. */
interface Access<T, U> {
  /** A path and a side are given by two vertices, and the others by the first alone. */
  enum Part {
    VERTEX,
    PATH,
    SUBTREE,
    SIDE,
    TREE
  }

  Layer layer();

  T fold(Part part, int u, int v);

  void set(Part part, int u, int v, T value);

  void update(Part part, int u, int v, U update);

  int locate(Part part, int u, int v);

  int searchPath(int u, int v, Predicate<? super T> test);

  record ToLongs(LongValues layer) implements Access<Long, Long> {
    @Override
    public Long fold(Part part, int u, int v) {
      return switch (part) {
        case VERTEX -> layer.get(u);
        case PATH -> paths().foldPath(u, v);
        case SUBTREE ->
            layer instanceof LongSubtreeSums sums ? sums.foldSubtree(u) : subtrees().foldSubtree(u);
        case SIDE -> subtrees().foldSide(u, v);
        case TREE -> subtrees().foldTree(u);
      };
    }

    @Override
    public void set(Part part, int u, int v, Long value) {
      switch (part) {
        case VERTEX -> layer.set(u, value);
        case PATH -> paths().setPath(u, v, value);
        case SUBTREE -> subtrees().setSubtree(u, value);
        case SIDE -> subtrees().setSide(u, v, value);
        case TREE -> subtrees().setTree(u, value);
      }
    }

    @Override
    public void update(Part part, int u, int v, Long update) {
      switch (part) {
        case VERTEX -> layer.update(u, update);
        case PATH -> paths().updatePath(u, v, update);
        case SUBTREE -> subtrees().updateSubtree(u, update);
        case SIDE -> subtrees().updateSide(u, v, update);
        case TREE -> subtrees().updateTree(u, update);
      }
    }

    @Override
    public int locate(Part part, int u, int v) {
      return part == Part.PATH ? paths().locateOnPath(u, v) : subtrees().locateInSubtree(u);
    }

    @Override
    public int searchPath(int u, int v, Predicate<? super Long> test) {
      return paths().searchPath(u, v, test::test);
    }

    private LongPathValues paths() {
      return (LongPathValues) layer;
    }

    private LongSubtreeValues subtrees() {
      return (LongSubtreeValues) layer;
    }
  }

  record ToDoubles(DoubleValues layer) implements Access<Double, Double> {
    @Override
    public Double fold(Part part, int u, int v) {
      return switch (part) {
        case VERTEX -> layer.get(u);
        case PATH -> paths().foldPath(u, v);
        case SUBTREE -> subtrees().foldSubtree(u);
        case SIDE -> subtrees().foldSide(u, v);
        case TREE -> subtrees().foldTree(u);
      };
    }

    @Override
    public void set(Part part, int u, int v, Double value) {
      switch (part) {
        case VERTEX -> layer.set(u, value);
        case PATH -> paths().setPath(u, v, value);
        case SUBTREE -> subtrees().setSubtree(u, value);
        case SIDE -> subtrees().setSide(u, v, value);
        case TREE -> subtrees().setTree(u, value);
      }
    }

    @Override
    public void update(Part part, int u, int v, Double update) {
      switch (part) {
        case VERTEX -> layer.update(u, update);
        case PATH -> paths().updatePath(u, v, update);
        case SUBTREE -> subtrees().updateSubtree(u, update);
        case SIDE -> subtrees().updateSide(u, v, update);
        case TREE -> subtrees().updateTree(u, update);
      }
    }

    @Override
    public int locate(Part part, int u, int v) {
      return part == Part.PATH ? paths().locateOnPath(u, v) : subtrees().locateInSubtree(u);
    }

    @Override
    public int searchPath(int u, int v, Predicate<? super Double> test) {
      return paths().searchPath(u, v, test::test);
    }

    private DoublePathValues paths() {
      return (DoublePathValues) layer;
    }

    private DoubleSubtreeValues subtrees() {
      return (DoubleSubtreeValues) layer;
    }
  }

  record ToObjects<T, U>(Values<T, U> layer) implements Access<T, U> {
    @Override
    public T fold(Part part, int u, int v) {
      return switch (part) {
        case VERTEX -> layer.get(u);
        case PATH -> paths().foldPath(u, v);
        case SUBTREE ->
            layer instanceof SubtreeSums<T, U> sums
                ? sums.foldSubtree(u)
                : subtrees().foldSubtree(u);
        case SIDE -> subtrees().foldSide(u, v);
        case TREE -> subtrees().foldTree(u);
      };
    }

    @Override
    public void set(Part part, int u, int v, T value) {
      switch (part) {
        case VERTEX -> layer.set(u, value);
        case PATH -> paths().setPath(u, v, value);
        case SUBTREE -> subtrees().setSubtree(u, value);
        case SIDE -> subtrees().setSide(u, v, value);
        case TREE -> subtrees().setTree(u, value);
      }
    }

    @Override
    public void update(Part part, int u, int v, U update) {
      switch (part) {
        case VERTEX -> layer.update(u, update);
        case PATH -> paths().updatePath(u, v, update);
        case SUBTREE -> subtrees().updateSubtree(u, update);
        case SIDE -> subtrees().updateSide(u, v, update);
        case TREE -> subtrees().updateTree(u, update);
      }
    }

    @Override
    public int locate(Part part, int u, int v) {
      return part == Part.PATH ? paths().locateOnPath(u, v) : subtrees().locateInSubtree(u);
    }

    @Override
    public int searchPath(int u, int v, Predicate<? super T> test) {
      return paths().searchPath(u, v, test);
    }

    private PathValues<T, U> paths() {
      return (PathValues<T, U>) layer;
    }

    private SubtreeValues<T, U> subtrees() {
      return (SubtreeValues<T, U>) layer;
    }
  }
}
