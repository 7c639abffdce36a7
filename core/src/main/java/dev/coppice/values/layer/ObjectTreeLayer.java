package dev.coppice.values.layer;

import static dev.coppice.values.layer.Scope.SIDE;
import static dev.coppice.values.layer.Scope.SUBTREE;
import static dev.coppice.values.layer.Scope.TREE;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;

import dev.coppice.values.SubtreeSums;
import dev.coppice.values.TreeValues;

/** Adds subtrees to {@link ObjectPathLayer}. Users see it as the type that its engine can serve. */
public final class ObjectTreeLayer<T, U> extends ObjectPathLayer<T, U>
    implements TreeValues<T, U>, SubtreeSums<T, U> {
  private static final long serialVersionUID = 1;

  public ObjectTreeLayer(WordLayer layer) {
    super(layer);
  }

  @Override
  public T foldSubtree(int v) {
    return fold(SUBTREE, v, v);
  }

  @Override
  public void setSubtree(int v, T value) {
    change(SUBTREE, v, v, ASSIGN, value);
  }

  @Override
  public void updateSubtree(int v, U update) {
    change(SUBTREE, v, v, UPDATE, update);
  }

  @Override
  public int locateInSubtree(int v) {
    return locate(SUBTREE, v, v);
  }

  @Override
  public T foldSide(int v, int neighbour) {
    return fold(SIDE, v, neighbour);
  }

  @Override
  public void setSide(int v, int neighbour, T value) {
    change(SIDE, v, neighbour, ASSIGN, value);
  }

  @Override
  public void updateSide(int v, int neighbour, U update) {
    change(SIDE, v, neighbour, UPDATE, update);
  }

  @Override
  public T foldTree(int v) {
    return fold(TREE, v, v);
  }

  @Override
  public void setTree(int v, T value) {
    change(TREE, v, v, ASSIGN, value);
  }

  @Override
  public void updateTree(int v, U update) {
    change(TREE, v, v, UPDATE, update);
  }

  @Override
  public TreeBatch<T, U> batch() {
    return new TreeBatch<>(layer);
  }

  /** The batch of either type of layer. */
  public static final class TreeBatch<T, U> extends PathBatch<T, U>
      implements TreeValues.Batch<T, U>, SubtreeSums.Batch<T, U> {
    TreeBatch(WordLayer layer) {
      super(layer);
    }

    @Override
    public void foldSubtree(int v) {
      queueFold(SUBTREE, v, v);
    }

    @Override
    public void setSubtree(int v, T value) {
      queueChange(SUBTREE, v, v, ASSIGN, value);
    }

    @Override
    public void updateSubtree(int v, U update) {
      queueChange(SUBTREE, v, v, UPDATE, update);
    }
  }
}
