package dev.coppice.named;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.dynamic.EulerTourLayers;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * An {@link EulerTourForest} of keys.
 *
 * <pre>{@code
 * Map<String, String> boss = Map.of("Bo", "Ada", "Cy", "Ada", "Di", "Bo");
 * List<String> people = List.of("Ada", "Bo", "Cy", "Di");
 * NamedEulerTourForest<String> firm = NamedEulerTourForest.fromParents(people, boss::get);
 * var pay = firm.vertexValues().forSubtrees(LongAlgebra.ADD_SUM, person -> 50, 0);
 * firm.move("Bo", "Cy");
 * long payroll = pay.foldSubtree("Cy"); // = 150
 * }</pre>
 *
 * @param <V> the type of vertices
 */
public final class NamedEulerTourForest<V> extends NamedDynamicForest<V> {
  private final EulerTourForest forest;

  private NamedEulerTourForest(NamedFixedForest<V> start, EulerTourForest forest) {
    super(start, forest);
    this.forest = forest;
  }

  /** Returns a forest with no vertices, in O(1). */
  public static <V> NamedEulerTourForest<V> empty() {
    return fromParents(List.of(), v -> v);
  }

  /**
   * Builds a forest from each vertex's parent, which for a root is null or the root itself. A call
   * takes linear time.
   *
   * @throws IllegalArgumentException if a vertex comes twice, a parent is none of them, or there is
   *     a cycle
   */
  @SuppressWarnings("exports") // callers do not need the annotation
  public static <V> NamedEulerTourForest<V> fromParents(
      Iterable<? extends V> vertices, Function<? super V, ? extends @Nullable V> parentOf) {
    return from(NamedFixedForest.fromParents(vertices, parentOf));
  }

  /** Returns a forest that starts in the given shape, with the same ids, in linear time. */
  public static <V> NamedEulerTourForest<V> from(NamedFixedForest<V> shape) {
    return new NamedEulerTourForest<>(shape, EulerTourForest.from(shape.unnamed()));
  }

  @Override
  public EulerTourForest unnamed() {
    return forest;
  }

  /**
   * Returns the vertices of the tree of {@code v}, in time linear in them.
   *
   * @throws IllegalArgumentException if the vertex is unknown
   */
  public List<V> treeVertices(V v) {
    return keys.keys(forest.treeVertices(id(v)));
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
   * Makes layers. {@code initial} gives the value of each vertex, or of the edge above it. What is
   * added later starts at {@code defaultValue}.
   *
   * @param <V> the type of vertices
   */
  public static final class Layers<V> {
    private final EulerTourLayers layers;
    private final LayerSource<V> source;

    private Layers(EulerTourLayers layers, LayerSource<V> source) {
      this.layers = layers;
      this.source = source;
    }

    /**
     * Attaches a layer of {@code long} values for subtrees, in linear time. What is added later
     * starts at {@code defaultValue}.
     */
    public NamedSubtreeValues<V, Long, Long> forSubtrees(
        LongAlgebra.Commutative algebra, ToLongFunction<? super V> initial, long defaultValue) {
      return source.named(layers.forSubtrees(algebra, source.longs(initial), defaultValue));
    }

    /**
     * Attaches a layer of {@code double} values for subtrees, in linear time. What is added later
     * starts at {@code defaultValue}.
     *
     * @throws IllegalArgumentException if a value is NaN
     */
    public NamedSubtreeValues<V, Double, Double> forSubtrees(
        DoubleAlgebra.Commutative algebra,
        ToDoubleFunction<? super V> initial,
        double defaultValue) {
      return source.named(layers.forSubtrees(algebra, source.doubles(initial), defaultValue));
    }

    /**
     * Attaches a layer of objects for subtrees, in linear time. What is added later starts at
     * {@code defaultValue}.
     *
     * @throws NullPointerException if a value is null
     */
    public <T, U> NamedSubtreeValues<V, T, U> forSubtrees(
        Algebra.Commutative<T, U> algebra,
        Function<? super V, ? extends T> initial,
        T defaultValue) {
      return source.named(
          layers.forSubtrees(algebra, source.objects(initial, defaultValue), defaultValue));
    }
  }
}
