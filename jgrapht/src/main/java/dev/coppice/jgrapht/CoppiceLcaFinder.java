package dev.coppice.jgrapht;

import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.LcaIndex;
import dev.coppice.named.NamedFixedForest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.LowestCommonAncestorAlgorithm;
import org.jgrapht.alg.util.Pair;
import org.jspecify.annotations.Nullable;

/**
 * Lowest common ancestors in O(1), in place of any of JGraphT's finders for forests. It knows the
 * graph as it was when the finder was made, and threads may share it.
 *
 * <pre>{@code
 * import org.jgrapht.Graphs;
 * import org.jgrapht.graph.*;
 *
 * var tree = new SimpleGraph<String, DefaultEdge>(DefaultEdge.class);
 * Graphs.addEdgeWithVertices(tree, "tank", "house");
 * Graphs.addEdgeWithVertices(tree, "tank", "barn");
 * String fork = new CoppiceLcaFinder<>(tree, "tank").getLCA("house", "barn"); // = tank
 * }</pre>
 *
 * @param <V> the type of vertices
 * @param <E> the type of edges
 */
@SuppressWarnings("exports") // callers do not need the annotations
public final class CoppiceLcaFinder<V, E> implements LowestCommonAncestorAlgorithm<V> {
  private static final int GROUP = 64;

  private final NamedFixedForest<V> forest;
  private final LcaIndex index;
  private final BulkIds<V> bulkIds;

  /**
   * Takes a tree and its root, in time about linear in the graph.
   *
   * @throws IllegalArgumentException if the root is no vertex, or reaches some vertex in two ways
   */
  public CoppiceLcaFinder(Graph<V, E> graph, V root) {
    this(graph, Set.of(root));
  }

  /**
   * Takes a forest and its roots, in time about linear in the graph. A vertex that no root reaches
   * has no ancestor but itself.
   *
   * @throws IllegalArgumentException if there is no root, a root is no vertex, or the roots reach
   *     some vertex in two ways
   */
  public CoppiceLcaFinder(Graph<V, E> graph, Set<V> roots) {
    if (roots.isEmpty() || !graph.vertexSet().containsAll(roots)) {
      throw new IllegalArgumentException(
          "the roots " + roots + " are not one or more of the graph's vertices");
    }
    forest = NamedFixedForest.fromParents(graph.vertexSet(), parents(graph, roots)::get);
    index = forest.unnamed().lcaIndex();
    bulkIds = new BulkIds<>(forest);
  }

  /**
   * Returns the lowest common ancestor in constant time, or null if the two are in different trees.
   *
   * @throws IllegalArgumentException if a vertex was not in the graph
   */
  @Override
  public @Nullable V getLCA(V a, V b) {
    return vertexOrNull(index.lca(forest.id(a), forest.id(b)));
  }

  /**
   * Returns the lowest common ancestor of each pair, or null where there is none, each in constant
   * time. It is faster than single calls, as the cache misses of a group of pairs overlap.
   *
   * @throws IllegalArgumentException if a vertex was not in the graph
   */
  @Override
  public List<@Nullable V> getBatchLCA(List<Pair<V, V>> queries) {
    List<@Nullable V> answers = new ArrayList<>(queries.size());
    int[] ids = new int[2 * GROUP];
    long[] room = new long[2 * GROUP];
    List<V> ends = new ArrayList<>(2 * GROUP);
    for (Iterator<Pair<V, V>> rest = queries.iterator(); rest.hasNext(); ends.clear()) {
      while (ends.size() < 2 * GROUP && rest.hasNext()) {
        Pair<V, V> query = rest.next();
        ends.add(query.getFirst());
        ends.add(query.getSecond());
      }
      bulkIds.find(ends, ids, room);
      for (int i = 0; i < ends.size(); i += 2) {
        ids[i] = index.lca(ids[i], ids[i + 1]);
      }
      for (int i = 0; i < ends.size(); i += 2) {
        answers.add(vertexOrNull(ids[i]));
      }
    }
    return answers;
  }

  /**
   * Returns the lowest common ancestor as a set, which is empty if there is none, in constant time.
   *
   * @throws IllegalArgumentException if a vertex was not in the graph
   */
  @Override
  public Set<V> getLCASet(V a, V b) {
    V ancestor = getLCA(a, b);
    return ancestor == null ? Set.of() : Set.of(ancestor);
  }

  private @Nullable V vertexOrNull(int id) {
    return id == FixedForest.NONE ? null : forest.vertex(id);
  }

  /** A root is its own parent. */
  private static <V, E> Map<V, V> parents(Graph<V, E> graph, Set<V> roots) {
    Map<V, V> parents = new HashMap<>();
    roots.forEach(root -> parents.put(root, root));
    for (Deque<V> waiting = new ArrayDeque<>(roots); !waiting.isEmpty(); ) {
      V v = waiting.remove();
      for (E edge : graph.outgoingEdgesOf(v)) {
        V next = Graphs.getOppositeVertex(graph, edge, v);
        V known = parents.putIfAbsent(next, v);
        if (known == null) {
          waiting.add(next);
        } else if (!known.equals(v) && !next.equals(v) && !next.equals(parents.get(v))) {
          throw new IllegalArgumentException(
              next + " is reached in two ways; give a forest, and one root for each tree");
        }
      }
    }
    return parents;
  }
}
