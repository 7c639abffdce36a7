package dev.coppice.values.layer;

import static dev.coppice.values.layer.Scope.SUBTREE;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;

import dev.coppice.values.DoubleTreeValues;

/** Adds subtrees to {@link DoublePathLayer}. */
public final class DoubleTreeLayer extends DoublePathLayer implements DoubleTreeValues {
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
