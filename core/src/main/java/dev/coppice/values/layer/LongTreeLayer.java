package dev.coppice.values.layer;

import static dev.coppice.values.layer.Scope.SUBTREE;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;

import dev.coppice.values.LongTreeValues;

/** Adds subtrees to {@link LongPathLayer}. */
public final class LongTreeLayer extends LongPathLayer implements LongTreeValues {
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
  public LongTreeValues.Batch batch() {
    return new TreeBatch(layer);
  }

  private static final class TreeBatch extends PathBatch implements LongTreeValues.Batch {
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
