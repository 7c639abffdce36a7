package dev.coppice.values.layer;

import dev.coppice.values.words.Handles;
import java.util.function.IntPredicate;

/** Checks the values that a layer starts with. Those that belong to no element are ignored. */
public final class InitialValues {
  private InitialValues() {}

  public static long[] words(double[] values, IntPredicate isElement) {
    long[] words = new long[values.length];
    for (int v = 0; v < words.length; v++) {
      if (Double.isNaN(values[v]) && isElement.test(v)) {
        throw new IllegalArgumentException("the value of " + v + " is NaN; give a number");
      }
      words[v] = Double.doubleToRawLongBits(values[v]);
    }
    return words;
  }

  public static long[] words(Object[] values, IntPredicate isElement, Handles handles) {
    checkPresent(values, isElement);
    long[] words = new long[values.length];
    for (int v = 0; v < words.length; v++) {
      if (isElement.test(v)) {
        words[v] = handles.put(values[v]);
      }
    }
    return words;
  }

  public static void checkPresent(Object[] values, IntPredicate isElement) {
    for (int v = 0; v < values.length; v++) {
      if (values[v] == null && isElement.test(v)) {
        throw new NullPointerException("the value of " + v + " is null; give a value");
      }
    }
  }
}
