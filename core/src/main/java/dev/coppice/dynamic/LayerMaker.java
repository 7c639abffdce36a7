package dev.coppice.dynamic;

import static dev.coppice.dynamic.DynamicForest.NONE;
import static java.util.Objects.requireNonNull;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.dynamic.shape.DynamicEngineFactory.Elements;
import dev.coppice.dynamic.shape.DynamicKind;
import dev.coppice.dynamic.shape.Replica;
import dev.coppice.values.Layer;
import dev.coppice.values.layer.DoublePathLayer;
import dev.coppice.values.layer.InitialValues;
import dev.coppice.values.layer.LayerTraits;
import dev.coppice.values.layer.Refusals;
import dev.coppice.values.layer.WordLayer;
import dev.coppice.values.layer.WordValues;
import dev.coppice.values.words.AnyAlgebra;
import dev.coppice.values.words.Handles;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Checks a layer's first values, builds its engine and attaches it. A failure changes nothing. */
record LayerMaker(DynamicForest forest, boolean onEdges) {
  <L extends Layer> L attach(
      DynamicKind structure,
      LongAlgebra algebra,
      long[] initial,
      long fresh,
      Function<WordLayer, L> front) {
    return attach(
        structure,
        AnyAlgebra.of(algebra),
        initial.length,
        isElement -> initial.clone(),
        fresh,
        front);
  }

  <L extends Layer> L attach(
      DynamicKind structure,
      DoubleAlgebra algebra,
      double[] initial,
      double fresh,
      Function<WordLayer, L> front) {
    return attach(
        structure,
        AnyAlgebra.of(algebra),
        initial.length,
        isElement -> InitialValues.words(initial, isElement),
        DoublePathLayer.toWord(fresh),
        front);
  }

  <T, L extends Layer> L attach(
      DynamicKind structure,
      Algebra<T, ?> algebra,
      List<? extends T> initial,
      T fresh,
      Function<WordLayer, L> front) {
    Object[] values = initial.toArray();
    requireNonNull(fresh, "the default value cannot be null");
    return Handles.within(
        handles ->
            attach(
                structure,
                AnyAlgebra.of(algebra),
                values.length,
                isElement -> InitialValues.words(values, isElement, handles),
                handles.put(fresh),
                front));
  }

  /** Tells which ids name an element, while the forest has the given shape. */
  IntPredicate elementsOf(int[] parents) {
    return onEdges ? v -> parents[v] != NONE : forest::containsVertex;
  }

  private <L extends Layer> L attach(
      DynamicKind structure,
      AnyAlgebra algebra,
      int valueCount,
      Function<IntPredicate, long[]> toWords,
      long fresh,
      Function<WordLayer, L> front) {
    Refusals.checkValueCount(valueCount, forest.vertexIdLimit());
    int[] parents = forest.parents();
    long[] words = toWords.apply(elementsOf(parents));
    for (int v = 0; v < words.length; v++) {
      words[v] = forest.containsVertex(v) ? words[v] : fresh;
    }
    Replica<WordValues> replica =
        Replicas.engines(structure.name() + onEdges + algebra.functions(), parents.length)
            .layer(structure, parents, algebra, new Elements(onEdges, words, fresh));
    Guard guard = new Guard(forest, replica.shape(), onEdges);
    var behind =
        new DynamicLayer(
            guard, replica.values(), new LayerTraits(algebra.algebra(), onEdges, forest));
    L layer = front.apply(behind);
    forest.replicas.attach(
        new Replicas.Attached(layer, guard, new ValueUndo(behind)), words.length);
    return layer;
  }
}
