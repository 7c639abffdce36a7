package dev.coppice.values.layer;

import static dev.coppice.values.layer.Scope.SIDE;
import static dev.coppice.values.layer.Scope.SUBTREE;
import static dev.coppice.values.layer.Scope.TREE;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;

import dev.coppice.values.LongSubtreeSums;
import dev.coppice.values.LongTreeValues;

/** Adds subtrees to {@link LongPathLayer}. Users see it as the type that its engine can serve. */
public final class LongTreeLayer extends LongPathLayer implements LongTreeValues, LongSubtreeSums {
  private static final long serialVersionUID = 1;

  public LongTreeLayer(WordLayer layer) {
    super(layer);
  }

  @Override
  public long foldSubtree(int v) {
    return fold(SUBTREE, v, v);
  }

  @Override
  public void setSubtree(int v, long value) {
    change(SUBTREE, v, v, ASSIGN, value);
  }

  @Override
  public void updateSubtree(int v, long update) {
    change(SUBTREE, v, v, UPDATE, update);
  }

  @Override
  public int locateInSubtree(int v) {
    return locate(SUBTREE, v, v);
  }

  @Override
  public long foldSide(int v, int neighbour) {
    return fold(SIDE, v, neighbour);
  }

  @Override
  public void setSide(int v, int neighbour, long value) {
    change(SIDE, v, neighbour, ASSIGN, value);
  }

  @Override
  public void updateSide(int v, int neighbour, long update) {
    change(SIDE, v, neighbour, UPDATE, update);
  }

  @Override
  public long foldTree(int v) {
    return fold(TREE, v, v);
  }

  @Override
  public void setTree(int v, long value) {
    change(TREE, v, v, ASSIGN, value);
  }

  @Override
  public void updateTree(int v, long update) {
    change(TREE, v, v, UPDATE, update);
  }

  @Override
  public TreeBatch batch() {
    return new TreeBatch(layer);
  }

  /** The batch of either type of layer. */
  public static final class TreeBatch extends PathBatch
      implements LongTreeValues.Batch, LongSubtreeSums.Batch {
    TreeBatch(WordLayer layer) {
      super(layer);
    }

    @Override
    public void foldSubtree(int v) {
      queueFold(SUBTREE, v, v);
    }

    @Override
    public void setSubtree(int v, long value) {
      queueChange(SUBTREE, v, v, ASSIGN, value);
    }

    @Override
    public void updateSubtree(int v, long update) {
      queueChange(SUBTREE, v, v, UPDATE, update);
    }
  }
}
