package dev.coppice.cli.jobs;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.script.CommandException;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.HeavyFirstOrder;
import dev.coppice.io.ForestFile;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Writes Faith's phylogenetic diversity of each sample: the length of the edges that have one of
 * its tips below them. One pass up the tree serves 64 samples, with a bit for each.
 */
public final class DiversityJob implements Job {
  /** Units are summed in pieces of so many bits, whose sums a double holds exactly. */
  private static final int PIECE_BITS = 22;

  private final NameFinder finder;
  private final char separator;
  private final HeavyFirstOrder order;
  private final int[] parents; // by position, and a position themselves; a root's is its own
  private final Scale scale;
  private final double[][] pieces; // of the lengths, the highest first; each by position

  /** Takes the table, and the separator of the answers. */
  public DiversityJob(ForestFile file, NameFinder finder, char separator) {
    this.finder = finder;
    this.separator = separator;
    FixedForest forest = FixedForest.fromParents(file.parents());
    order = forest.order();
    int[] vertices = new int[forest.vertexCount()];
    parents = new int[vertices.length];
    for (int at = 0; at < vertices.length; at++) {
      vertices[at] = order.vertexAt(at);
      int parent = forest.parent(vertices[at]);
      parents[at] = parent == FixedForest.NONE ? at : order.position(parent);
    }
    Numbers lengths = file.lengths().select(vertices);
    scale = new Scale(lengths.places());
    pieces = scale.isExact() ? pieces(lengths.toUnits()) : new double[][] {lengths.toDoubles()};
  }

  @Override
  public void run(Pipeline out) throws IOException {
    SampleHeader header = SampleHeader.read(finder);
    try (Presences presences = new Presences(header.headings().size())) {
      new SampleTable(finder, header, presences).read(out);
      finder.noteSkipped();
      out.add(chunk -> chunk.put("sample").put(separator).put("diversity\n"));
      for (int i = 0; i < presences.stripes(); i++) {
        int stripe = i;
        out.add(chunk -> writeStripe(header, presences, stripe, chunk));
        out.progress((double) i / presences.stripes());
      }
      out.flush();
    }
  }

  private void writeStripe(SampleHeader header, Presences presences, int stripe, Chunk out)
      throws IOException {
    long[] below = new long[parents.length]; // by position: the samples with a tip in its subtree
    presences.forEachRow(stripe, (tip, samples) -> below[order.position(tip)] |= samples);
    for (int at = parents.length - 1; at >= 0; at--) {
      below[parents[at]] |= below[at];
    }
    double[][] sums = Arrays.stream(pieces).map(p -> sums(p, below)).toArray(double[][]::new);
    int first = stripe * Long.SIZE;
    for (int column = first;
        column < Math.min(first + Long.SIZE, header.headings().size());
        column++) {
      if (header.isSample(column)) {
        BigDecimal units = joined(sums, column - first);
        out.cell(Span.of(header.headings().get(column))).put(separator);
        out.units(scale, units).put('\n');
      }
    }
  }

  /** Returns for each bit the sum of the lengths at the positions that have it. */
  private static double[] sums(double[] lengths, long[] bits) {
    double[] sums = new double[Long.SIZE];
    for (int at = 0; at < lengths.length; at++) {
      for (long rest = bits[at]; rest != 0; rest &= rest - 1) {
        sums[Long.numberOfTrailingZeros(rest)] += lengths[at];
      }
    }
    return sums;
  }

  private static double[][] pieces(long[] units) {
    double[] whole = Arrays.stream(units).asDoubleStream().toArray();
    if (Arrays.stream(whole).map(Math::abs).sum() < 0x1p52) {
      return new double[][] {whole};
    }
    long mask = (1L << PIECE_BITS) - 1;
    return new double[][] {
      Arrays.stream(units).mapToDouble(u -> u >> (2 * PIECE_BITS)).toArray(),
      Arrays.stream(units).mapToDouble(u -> (u >> PIECE_BITS) & mask).toArray(),
      Arrays.stream(units).mapToDouble(u -> u & mask).toArray()
    };
  }

  private static BigDecimal joined(double[][] sums, int bit) {
    BigDecimal units = BigDecimal.ZERO;
    for (double[] piece : sums) {
      if (!Double.isFinite(piece[bit])) {
        throw new CommandException("overflow: a diversity is too large for a double");
      }
      units = units.multiply(BigDecimal.valueOf(1L << PIECE_BITS)).add(new BigDecimal(piece[bit]));
    }
    return units;
  }
}
