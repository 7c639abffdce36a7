package dev.coppice.values.layer;

import dev.coppice.values.Layer;
import java.io.NotSerializableException;
import java.io.Serializable;

/** What is behind a typed layer. Callers {@link #check} an operation before they run it. */
public interface WordLayer extends WordValues {
  // The two values of `assigns`.
  boolean ASSIGN = true;
  boolean UPDATE = false;

  /**
   * Throws unless the vertices mark out a scope of this layer. If the shape can change, it checks
   * only that they are vertices, and the operation itself refuses the rest.
   */
  void check(Scope scope, int u, int v);

  /** Throws if the operation would, on the shape as it is now. */
  default void checkAgainstShape(Scope scope, int u, int v) {}

  /** Whether the shape can change, so that a check holds only for the moment. */
  boolean isDynamic();

  boolean allowsParallelQueries();

  LayerTraits traits();

  /** Returns what stands for this, behind the given front, in an object stream. */
  default Serializable serialForm(Layer front) throws NotSerializableException {
    throw new NotSerializableException(
        "a layer of a dynamic forest; write its copy in a view, or save it with StoredForest");
  }
}
