package dev.coppice.named;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.dynamic.TopTreeForest;
import dev.coppice.dynamic.TopTreeLayers;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@link TopTreeForest} of keys.
 *
 * <pre>{@code
 * Map<String, String> boss = Map.of("Bo", "Ada", "Cy", "Ada", "Di", "Bo");
 * List<String> people = List.of("Ada", "Bo", "Cy", "Di");
 * NamedTopTreeForest<String> firm = NamedTopTreeForest.fromParents(people, boss::get);
 * var pay = firm.vertexValues().forPathsAndSubtrees(LongAlgebra.ADD_SUM, person -> 50, 0);
 * pay.updateSubtree("Bo", 5L);
 * long chain = pay.foldPath("Di", "Ada"); // = 160
 * }</pre>
 *
 * @param <V> the type of vertices
 */
public final class NamedTopTreeForest<V> extends NamedSplayForest<V> {
  private final TopTreeForest forest;

  private NamedTopTreeForest(NamedFixedForest<V> start, TopTreeForest forest) {
    super(start, forest);
    this.forest = forest;
  }

  /** Returns a forest with no vertices, in O(1). */
  public static <V> NamedTopTreeForest<V> empty() {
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
  public static <V> NamedTopTreeForest<V> fromParents(
      Iterable<? extends V> vertices, Function<? super V, ? extends @Nullable V> parentOf) {
    return from(NamedFixedForest.fromParents(vertices, parentOf));
  }

  /** Returns a forest that starts in the given shape, with the same ids, in linear time. */
  public static <V> NamedTopTreeForest<V> from(NamedFixedForest<V> shape) {
    return new NamedTopTreeForest<>(shape, TopTreeForest.from(shape.unnamed()));
  }

  @Override
  public TopTreeForest unnamed() {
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
   * Makes layers. {@code initial} gives the value of each vertex, or of the edge above it. What is
   * added later starts at {@code defaultValue}.
   *
   * @param <V> the type of vertices
   */
  public static final class Layers<V> {
    private final TopTreeLayers layers;
    private final LayerSource<V> source;

    private Layers(TopTreeLayers layers, LayerSource<V> source) {
      this.layers = layers;
      this.source = source;
    }

    /**
     * Attaches a layer of {@code long} values for paths, in linear time. What is added later starts
     * at {@code defaultValue}.
     */
    public NamedPathValues<V, Long, Long> forPaths(
        LongAlgebra algebra, ToLongFunction<? super V> initial, long defaultValue) {
      return source.named(layers.forPaths(algebra, source.longs(initial), defaultValue));
    }

    /**
     * Attaches a layer of {@code double} values for paths, in linear time. What is added later
     * starts at {@code defaultValue}.
     *
     * @throws IllegalArgumentException if a value is NaN
     */
    public NamedPathValues<V, Double, Double> forPaths(
        DoubleAlgebra algebra, ToDoubleFunction<? super V> initial, double defaultValue) {
      return source.named(layers.forPaths(algebra, source.doubles(initial), defaultValue));
    }

    /**
     * Attaches a layer of objects for paths, in linear time. What is added later starts at {@code
     * defaultValue}.
     *
     * @throws NullPointerException if a value is null
     */
    public <T, U> NamedPathValues<V, T, U> forPaths(
        Algebra<T, U> algebra, Function<? super V, ? extends T> initial, T defaultValue) {
      return source.named(
          layers.forPaths(algebra, source.objects(initial, defaultValue), defaultValue));
    }

    /**
     * Attaches a layer of {@code long} values for paths and subtrees, in linear time. What is added
     * later starts at {@code defaultValue}.
     */
    public NamedTreeValues<V, Long, Long> forPathsAndSubtrees(
        LongAlgebra.Commutative algebra, ToLongFunction<? super V> initial, long defaultValue) {
      return source.named(layers.forPathsAndSubtrees(algebra, source.longs(initial), defaultValue));
    }

    /**
     * Attaches a layer of {@code double} values for paths and subtrees, in linear time. What is
     * added later starts at {@code defaultValue}.
     *
     * @throws IllegalArgumentException if a value is NaN
     */
    public NamedTreeValues<V, Double, Double> forPathsAndSubtrees(
        DoubleAlgebra.Commutative algebra,
        ToDoubleFunction<? super V> initial,
        double defaultValue) {
      return source.named(
          layers.forPathsAndSubtrees(algebra, source.doubles(initial), defaultValue));
    }

    /**
     * Attaches a layer of objects for paths and subtrees, in linear time. What is added later
     * starts at {@code defaultValue}.
     *
     * @throws NullPointerException if a value is null
     */
    public <T, U> NamedTreeValues<V, T, U> forPathsAndSubtrees(
        Algebra.Commutative<T, U> algebra,
        Function<? super V, ? extends T> initial,
        T defaultValue) {
      return source.named(
          layers.forPathsAndSubtrees(algebra, source.objects(initial, defaultValue), defaultValue));
    }
  }
}
