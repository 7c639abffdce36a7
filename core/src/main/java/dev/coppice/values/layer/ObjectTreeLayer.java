package dev.coppice.values.layer;

import static dev.coppice.values.layer.Scope.SUBTREE;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;

import dev.coppice.values.TreeValues;

/** Adds subtrees to {@link ObjectPathLayer}. */
public final class ObjectTreeLayer<T, U> extends ObjectPathLayer<T, U> implements TreeValues<T, U> {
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
  public TreeValues.Batch<T, U> batch() {
    return new TreeBatch<>(layer);
  }

  private static final class TreeBatch<T, U> extends PathBatch<T, U>
      implements TreeValues.Batch<T, U> {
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
