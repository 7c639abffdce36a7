package dev.coppice.fixed;

import static java.util.stream.IntStream.range;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.stored.Column;
import dev.coppice.stored.Container;
import dev.coppice.stored.Digits;
import dev.coppice.stored.FormException;
import dev.coppice.stored.Layout;
import dev.coppice.stored.Payload;
import dev.coppice.stored.Section;
import dev.coppice.values.DoubleSubtreeValues;
import dev.coppice.values.DoubleValues;
import dev.coppice.values.Layer;
import dev.coppice.values.LongSubtreeValues;
import dev.coppice.values.LongValues;
import dev.coppice.values.SubtreeValues;
import dev.coppice.values.Values;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a layer in an object stream. Streams hold its name and fields, so those stay. The
 * forest is an object of its own there, so that all its layers come back on one copy of it.
 */
final class SerialLayer implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String ALGEBRA = "FOLD";

  // Each is stored as the text that its toString gives.
  private static final Pattern DECIMAL_SUM =
      Pattern.compile("Algebra\\.decimalSum\\((\\d{1,4})\\)");
  private static final List<Object> CONSTANTS =
      List.of(
          LongAlgebra.ADD_SUM,
          LongAlgebra.CHECKED_ADD_SUM,
          LongAlgebra.ADD_MIN,
          LongAlgebra.ADD_MAX,
          LongAlgebra.XOR,
          DoubleAlgebra.ADD_SUM,
          DoubleAlgebra.ADD_MIN,
          DoubleAlgebra.ADD_MAX);

  private final FixedForest forest;
  private final byte[] form;

  SerialLayer(Layer layer, Object algebra, Elements elements) throws NotSerializableException {
    if (builtIn(algebra.toString()) == null) {
      throw new NotSerializableException(
          "a layer under %s, as only the built-in algebras can be stored; write its values instead"
              .formatted(algebra));
    }
    forest = elements.forest();
    boolean hasSubtrees =
        layer instanceof LongSubtreeValues
            || layer instanceof DoubleSubtreeValues
            || layer instanceof SubtreeValues;
    try {
      form =
          Container.toBytes(
              new Payload(ALGEBRA).text(algebra.toString()).code(hasSubtrees ? 1 : 0),
              new Layout.Values("", elements.onEdges(), column(layer, holders(elements)))
                  .payload());
    } catch (IOException | IllegalArgumentException e) {
      throw new NotSerializableException("this layer, as " + e.getMessage());
    }
  }

  private Object readResolve() throws InvalidObjectException {
    if (forest == null || form == null) {
      throw new InvalidObjectException("cannot read a layer: its forest or its values are missing");
    }
    try {
      Container sections = Container.fromBytes(form, ALGEBRA, Layout.LAYER);
      Section section = sections.required(ALGEBRA);
      String name = section.text();
      boolean hasSubtrees = section.code(1) == 1;
      section.finish();
      Object algebra = builtIn(name);
      if (algebra == null) {
        throw new FormException("a later version of Coppice has its algebra, " + name);
      }
      int edges = Layout.edgeCount(forest.parents());
      Section values = sections.required(Layout.LAYER);
      return layer(algebra, hasSubtrees, Layout.values(values, forest.vertexCount(), edges));
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      throw SerialForest.refusal("a layer", e);
    }
  }

  private Layer layer(Object algebra, boolean hasSubtrees, Layout.Values values) {
    Elements elements = new Elements(forest, values.onEdges());
    Layers layers = new Layers(elements);
    int[] holders = holders(elements);
    Column column = values.column();
    if (algebra instanceof LongAlgebra.Commutative ofLongs) {
      long[] all = new long[forest.vertexCount()];
      range(0, holders.length).forEach(i -> all[holders[i]] = column.whole(i));
      return hasSubtrees ? layers.forPathsAndSubtrees(ofLongs, all) : layers.forPaths(ofLongs, all);
    }
    if (algebra instanceof DoubleAlgebra.Commutative ofDoubles) {
      double[] all = new double[forest.vertexCount()];
      range(0, holders.length).forEach(i -> all[holders[i]] = column.asDouble(i));
      return hasSubtrees
          ? layers.forPathsAndSubtrees(ofDoubles, all)
          : layers.forPaths(ofDoubles, all);
    }
    @SuppressWarnings("unchecked") // no other built-in algebra holds objects
    var sum = (Algebra.Commutative<BigDecimal, BigDecimal>) algebra;
    BigDecimal[] all = new BigDecimal[forest.vertexCount()];
    Arrays.fill(all, sum.identity());
    range(0, holders.length).forEach(i -> all[holders[i]] = column.decimal(i));
    return hasSubtrees
        ? layers.forPathsAndSubtrees(sum, List.of(all))
        : layers.forPaths(sum, List.of(all));
  }

  private static Column column(Layer layer, int[] holders) {
    if (layer instanceof LongValues longs) {
      long[] all = longs.toArray();
      return Digits.of(Arrays.stream(holders).mapToLong(v -> all[v]).toArray());
    }
    if (layer instanceof DoubleValues doubles) {
      double[] all = doubles.toArray();
      if (Arrays.stream(holders).anyMatch(v -> Double.isNaN(all[v]))) {
        throw new IllegalArgumentException("a value has become NaN");
      }
      return Digits.of(Arrays.stream(holders).mapToDouble(v -> all[v]).toArray());
    }
    List<?> all = ((Values<?, ?>) layer).toList();
    return Column.ofDecimals(
        Arrays.stream(holders).mapToObj(v -> (BigDecimal) all.get(v)).toList());
  }

  /** Lists the vertices that have a value. */
  private static int[] holders(Elements elements) {
    return range(0, elements.forest().vertexCount()).filter(elements::exists).toArray();
  }

  private static @Nullable Object builtIn(String name) {
    Matcher decimalSum = DECIMAL_SUM.matcher(name);
    if (decimalSum.matches()) {
      return Algebra.decimalSum(Integer.parseInt(decimalSum.group(1)));
    }
    return CONSTANTS.stream().filter(each -> each.toString().equals(name)).findAny().orElse(null);
  }
}
