package dev.coppice.dynamic;

import static dev.coppice.dynamic.shape.ForestShape.NONE;

import dev.coppice.dynamic.shape.ForestShape;
import dev.coppice.values.layer.Custody;
import dev.coppice.values.layer.Refusals;
import dev.coppice.values.layer.Scope;

/**
 * The checks of one layer. They ask the layer's own copy of the shape, which keeps the walk that it
 * made for the operation that follows.
 */
final class Guard {
  final DynamicForest forest;
  final ForestShape shape;
  private final Custody custody;
  private final UndoLog undoLog;
  private final boolean onEdges;
  private boolean isDetached;

  Guard(DynamicForest forest, ForestShape shape, boolean onEdges) {
    this.forest = forest;
    this.shape = shape;
    this.onEdges = onEdges;
    custody = forest.replicas.custody;
    undoLog = forest.undoLog;
  }

  void detach() {
    isDetached = true;
  }

  /** Returns what guards each use of the layer's engine. */
  Custody custody() {
    if (isDetached) {
      throw new IllegalStateException("this layer was detached from its forest; attach a new one");
    }
    return custody;
  }

  boolean isRecording() {
    return undoLog.isRecording();
  }

  /** Notes what a rollback is to do, unless the layer is detached by then. */
  void note(Runnable undo) {
    undoLog.add(
        () -> {
          if (!isDetached) {
            undo.run();
          }
        });
  }

  void checkVertex(int v) {
    forest.ids.check(v);
  }

  /** Throws unless two ids mark out a scope in the forest as it is now. */
  void check(Scope scope, int u, int v) {
    checkVertex(u);
    checkVertex(v);
    enter(scope, u, v).leave();
  }

  /** Takes custody, unless two vertices mark out no scope. */
  Custody enter(Scope scope, int u, int v) {
    custody().enter();
    boolean exists;
    try {
      exists = exists(scope, u, v);
    } catch (Throwable thrown) {
      custody.fail(thrown);
      throw thrown;
    }
    if (!exists) {
      custody.leave();
      throw refusal(scope, u, v);
    }
    return custody;
  }

  private boolean exists(Scope scope, int u, int v) {
    if (scope == Scope.PATH) {
      return shape.hasPath(u, v);
    }
    if (scope == Scope.SIDE) {
      return shape.lowerEnd(u, v) != NONE;
    }
    return scope != Scope.ELEMENT || !onEdges || !shape.isRoot(u);
  }

  private static RuntimeException refusal(Scope scope, int u, int v) {
    return switch (scope) {
      case PATH -> Refusals.noPath(u, v);
      case SIDE -> Refusals.noEdge(u, v);
      default -> Refusals.noEdgeAbove(u);
    };
  }
}
