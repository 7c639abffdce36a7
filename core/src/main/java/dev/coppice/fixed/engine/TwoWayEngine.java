package dev.coppice.fixed.engine;

import dev.coppice.fixed.layout.Engine;
import dev.coppice.fixed.layout.HeavyLight;
import dev.coppice.values.words.WordMonoid;

/**
 * Folds paths in order, for a monoid that does not commute. A path climbs and then descends, so one
 * engine holds the values under the reversed monoid and a second holds them under the monoid
 * itself. No other engine has to know about direction, and commutative layers pay nothing for it.
 */
final class TwoWayEngine implements Engine {
  private final HeavyLight layout;
  private final Engine upward;
  private final Engine downward;

  TwoWayEngine(HeavyLight layout, Engine upward, Engine downward) {
    this.layout = layout;
    this.upward = upward;
    this.downward = downward;
  }

  @Override
  public WordMonoid monoid() {
    return downward.monoid();
  }

  @Override
  public long foldPath(int u, int v, boolean skipTop) {
    int top = layout.vertexAt(layout.lca(layout.positionOf(u), layout.positionOf(v)));
    return monoid().combine(upward.foldPath(top, u, skipTop), downward.foldPath(top, v, true));
  }

  @Override
  public void changePath(int u, int v, boolean skipTop, boolean assigns, long operand) {
    upward.changePath(u, v, skipTop, assigns, operand);
    downward.changePath(u, v, skipTop, assigns, operand);
  }

  @Override
  public long[] values() {
    return downward.values();
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    int spare = vertices.length - count; // an engine leaves this much alone
    System.arraycopy(vertices, 0, vertices, spare, count);
    upward.prefetch(vertices, count);
    System.arraycopy(vertices, spare, vertices, 0, count);
    downward.prefetch(vertices, count);
  }

  @Override
  public Engine fork() {
    return new TwoWayEngine(layout, upward.fork(), downward.fork());
  }

  @Override
  public boolean isConsistent() {
    return upward.isConsistent() && downward.isConsistent();
  }
}
