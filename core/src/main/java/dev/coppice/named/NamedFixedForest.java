package dev.coppice.named;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.NotAForestException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Collection;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FixedForest} of keys. It is immutable, so threads may share it. If its keys are
 * serializable then so is it, and so are its layers under the built-in algebras.
 *
 * <pre>{@code
 * Map<String, String> boss = Map.of("Bo", "Ada", "Cy", "Ada", "Di", "Bo");
 * List<String> people = List.of("Ada", "Bo", "Cy", "Di");
 * NamedFixedForest<String> firm = NamedFixedForest.fromParents(people, boss::get);
 * List<String> way = firm.path("Di", "Cy"); // = [Di, Bo, Ada, Cy]
 * }</pre>
 *
 * @param <V> the type of vertices
 */
@SuppressWarnings("serial") // only its stand-in is ever read, so it needs no other constructor
public final class NamedFixedForest<V> extends NamedForest<V> implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient FixedForest forest;

  NamedFixedForest(KeyTable<V> keys, Supplier<FixedForest> builder) {
    super(keys);
    try {
      forest = keys.ask(builder);
    } catch (NotAForestException cycle) {
      throw new IllegalArgumentException(
          "not a forest: %s is on a cycle; remove one of the cycle's edges"
              .formatted(keys.key(cycle.vertex())),
          cycle);
    }
  }

  /**
   * Builds a forest from each vertex's parent, which for a root is null or the root itself. A call
   * takes linear time.
   *
   * @throws IllegalArgumentException if a vertex comes twice, a parent is none of them, or there is
   *     a cycle
   */
  @SuppressWarnings("exports") // callers do not need the annotation
  public static <V> NamedFixedForest<V> fromParents(
      Iterable<? extends V> vertices, Function<? super V, ? extends @Nullable V> parentOf) {
    KeyTable<V> keys = KeyTable.of("vertex", vertices);
    int[] parents = new int[keys.limit()];
    for (int v = 0; v < parents.length; v++) {
      V parent = parentOf.apply(keys.key(v));
      if (parent != null && !keys.contains(parent)) {
        throw new IllegalArgumentException(
            "the parent of %s is %s, which is not among the vertices; add it, or give null for a root"
                .formatted(keys.key(v), parent));
      }
      int id = parent == null ? v : keys.id(parent);
      parents[v] = id == v ? FixedForest.NONE : id;
    }
    return new NamedFixedForest<>(keys, () -> FixedForest.fromParents(parents));
  }

  /**
   * Builds a forest from edges with no direction, in linear time. A tree that holds none of the
   * roots is rooted at its first vertex.
   *
   * @throws IllegalArgumentException if a vertex comes twice or is unknown, two roots share a tree,
   *     or there is a cycle
   */
  public static <V, E> NamedFixedForest<V> fromEdges(
      Iterable<? extends V> vertices,
      Collection<? extends E> edges,
      Function<? super E, ? extends V> end,
      Function<? super E, ? extends V> otherEnd,
      Collection<? extends V> roots) {
    KeyTable<V> keys = KeyTable.of("vertex", vertices);
    int[] ends = edges.stream().mapToInt(edge -> keys.id(end.apply(edge))).toArray();
    int[] otherEnds = edges.stream().mapToInt(edge -> keys.id(otherEnd.apply(edge))).toArray();
    int[] rootIds = roots.stream().mapToInt(keys::id).toArray();
    return new NamedFixedForest<>(
        keys, () -> FixedForest.fromEdges(keys.limit(), ends, otherEnds, rootIds));
  }

  /** Returns the forest on {@linkplain #id ids}, for batches and the toolbox, in O(1). */
  public FixedForest unnamed() {
    return forest;
  }

  /**
   * Returns the same forest with {@code v} as the root of its tree, in linear time.
   *
   * @throws IllegalArgumentException if the vertex is unknown
   */
  public NamedFixedForest<V> rerooted(V v) {
    return new NamedFixedForest<>(keys, () -> forest.rerooted(id(v)));
  }

  /** Returns keys that a dynamic forest may change. */
  KeyTable<V> copyOfKeys() {
    return KeyTable.of("vertex", keys.keys(IntStream.range(0, keys.limit()).toArray()));
  }

  @Override
  FixedForest shape() {
    return forest;
  }

  /** Returns the makers of layers with a value on each vertex, in O(1). */
  public Layers<V> vertexValues() {
    return new Layers<>(forest.vertexValues(), source(false));
  }

  /**
   * Returns the makers of layers with a value on each edge, which goes by its lower vertex. A call
   * takes O(1).
   */
  public Layers<V> edgeValues() {
    return new Layers<>(forest.edgeValues(), source(true));
  }

  /**
   * Makes layers. {@code initial} gives the value of each vertex, or of the edge above it.
   *
   * @param <V> the type of vertices
   */
  public static final class Layers<V> {
    private final dev.coppice.fixed.Layers layers;
    private final LayerSource<V> source;

    private Layers(dev.coppice.fixed.Layers layers, LayerSource<V> source) {
      this.layers = layers;
      this.source = source;
    }

    /** Builds a layer of {@code long} values for paths, in linear time. */
    public NamedPathValues<V, Long, Long> forPaths(
        LongAlgebra algebra, ToLongFunction<? super V> initial) {
      return source.named(layers.forPaths(algebra, source.longs(initial)));
    }

    /**
     * Builds a layer of {@code double} values for paths, in linear time.
     *
     * @throws IllegalArgumentException if a value is NaN
     */
    public NamedPathValues<V, Double, Double> forPaths(
        DoubleAlgebra algebra, ToDoubleFunction<? super V> initial) {
      return source.named(layers.forPaths(algebra, source.doubles(initial)));
    }

    /**
     * Builds a layer of objects for paths, in linear time.
     *
     * @throws NullPointerException if a value is null
     */
    public <T, U> NamedPathValues<V, T, U> forPaths(
        Algebra<T, U> algebra, Function<? super V, ? extends T> initial) {
      return source.named(layers.forPaths(algebra, source.objects(initial, algebra.identity())));
    }

    /** Builds a layer of {@code long} values for paths and subtrees, in linear time. */
    public NamedTreeValues<V, Long, Long> forPathsAndSubtrees(
        LongAlgebra.Commutative algebra, ToLongFunction<? super V> initial) {
      return source.named(layers.forPathsAndSubtrees(algebra, source.longs(initial)));
    }

    /**
     * Builds a layer of {@code double} values for paths and subtrees, in linear time.
     *
     * @throws IllegalArgumentException if a value is NaN
     */
    public NamedTreeValues<V, Double, Double> forPathsAndSubtrees(
        DoubleAlgebra.Commutative algebra, ToDoubleFunction<? super V> initial) {
      return source.named(layers.forPathsAndSubtrees(algebra, source.doubles(initial)));
    }

    /**
     * Builds a layer of objects for paths and subtrees, in linear time.
     *
     * @throws NullPointerException if a value is null
     */
    public <T, U> NamedTreeValues<V, T, U> forPathsAndSubtrees(
        Algebra.Commutative<T, U> algebra, Function<? super V, ? extends T> initial) {
      return source.named(
          layers.forPathsAndSubtrees(algebra, source.objects(initial, algebra.identity())));
    }
  }

  /** Returns what stands for this in an object stream. */
  private Object writeReplace() {
    return new SerialNamed(keys, forest);
  }

  /** Refuses a stream that has bypassed the checks of the stored form. */
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a forest is read only through its stored form");
  }
}
