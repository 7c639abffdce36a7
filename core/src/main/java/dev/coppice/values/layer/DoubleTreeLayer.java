package dev.coppice.values.layer;

import static dev.coppice.values.layer.Scope.SIDE;
import static dev.coppice.values.layer.Scope.SUBTREE;
import static dev.coppice.values.layer.Scope.TREE;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;

import dev.coppice.values.DoubleTreeValues;

/** Adds subtrees to {@link DoublePathLayer}. Users see it as the type that its engine can serve. */
public final class DoubleTreeLayer extends DoublePathLayer implements DoubleTreeValues {
  private static final long serialVersionUID = 1;

  public DoubleTreeLayer(WordLayer layer) {
    super(layer);
  }

  @Override
  public double foldSubtree(int v) {
    return fold(SUBTREE, v, v);
  }

  @Override
  public void setSubtree(int v, double value) {
    change(SUBTREE, v, v, ASSIGN, value);
  }

  @Override
  public void updateSubtree(int v, double update) {
    change(SUBTREE, v, v, UPDATE, update);
  }

  @Override
  public int locateInSubtree(int v) {
    return locate(SUBTREE, v, v);
  }

  @Override
  public double foldSide(int v, int neighbour) {
    return fold(SIDE, v, neighbour);
  }

  @Override
  public void setSide(int v, int neighbour, double value) {
    change(SIDE, v, neighbour, ASSIGN, value);
  }

  @Override
  public void updateSide(int v, int neighbour, double update) {
    change(SIDE, v, neighbour, UPDATE, update);
  }

  @Override
  public double foldTree(int v) {
    return fold(TREE, v, v);
  }

  @Override
  public void setTree(int v, double value) {
    change(TREE, v, v, ASSIGN, value);
  }

  @Override
  public void updateTree(int v, double update) {
    change(TREE, v, v, UPDATE, update);
  }

  @Override
  public DoubleTreeValues.Batch batch() {
    return new TreeBatch(layer);
  }

  private static final class TreeBatch extends PathBatch implements DoubleTreeValues.Batch {
    TreeBatch(WordLayer layer) {
      super(layer);
    }

    @Override
    public void foldSubtree(int v) {
      queueFold(SUBTREE, v, v);
    }

    @Override
    public void setSubtree(int v, double value) {
      queueChange(SUBTREE, v, v, ASSIGN, value);
    }

    @Override
    public void updateSubtree(int v, double update) {
      queueChange(SUBTREE, v, v, UPDATE, update);
    }
  }
}
