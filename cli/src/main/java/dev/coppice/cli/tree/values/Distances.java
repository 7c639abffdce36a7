package dev.coppice.cli.tree.values;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.script.Output;
import dev.coppice.fixed.DoubleDistances;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.LongDistances;
import dev.coppice.io.Numbers;
import java.util.Arrays;

/** Sums lengths that have not changed, from the depths of two vertices and of their ancestor. */
final class Distances implements Respondent {
  /** Gives a distance as a word of the scale. */
  private interface Measure {
    long between(int a, int b);
  }

  private final Scale scale;
  private final Measure measure;
  private long[] waiting = new long[64]; // pairs of vertices, which run turns into answers
  private int count;
  private int taken;

  private Distances(Scale scale, Measure measure) {
    this.scale = scale;
    this.measure = measure;
  }

  /** Takes lengths in units, whose sums must not overflow. */
  static Distances of(FixedForest shape, Numbers lengths, Scale scale) {
    if (scale.isExact()) {
      LongDistances units = shape.distances(lengths.toLongs());
      return new Distances(scale, units::between);
    }
    DoubleDistances doubles = shape.distances(lengths.toDoubles());
    return new Distances(scale, (a, b) -> Double.doubleToRawLongBits(doubles.between(a, b)));
  }

  @Override
  public void ask(Extent scope, int a, int b) {
    if (count == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * count);
    }
    waiting[count++] = (long) a << Integer.SIZE | b;
  }

  @Override
  public void run() {
    for (int i = 0; i < count; i++) {
      waiting[i] = measure.between((int) (waiting[i] >>> Integer.SIZE), (int) waiting[i]);
      taken = 0;
    }
    count = 0;
  }

  @Override
  public void printAnswer(Output output) {
    long word = waiting[taken++];
    if (scale.isExact()) {
      scale.print(word, output);
    } else {
      output.decimal(Double.longBitsToDouble(word));
    }
  }
}
