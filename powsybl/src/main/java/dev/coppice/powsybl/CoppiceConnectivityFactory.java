package dev.coppice.powsybl;

import com.powsybl.openloadflow.graph.GraphConnectivity;
import com.powsybl.openloadflow.graph.GraphConnectivityFactory;

/**
 * Makes connectivities that allow additions, removals and nested temporary changes. Pass it to the
 * constructor of Open Load Flow's security analysis, sensitivity analysis or load flow provider.
 *
 * @param <V> the type of vertices
 * @param <E> the type of edges
 */
public final class CoppiceConnectivityFactory<V, E> implements GraphConnectivityFactory<V, E> {
  /** Makes a factory, which has no state. */
  public CoppiceConnectivityFactory() {}

  @Override
  public GraphConnectivity<V, E> create() {
    return new CoppiceConnectivity<>();
  }
}
