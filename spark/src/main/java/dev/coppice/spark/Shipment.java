package dev.coppice.spark;

import dev.coppice.io.ForestFile;
import dev.coppice.io.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is broadcast: a forest in the stored form. Spark keeps one copy on each executor, and the
 * opened hierarchy hangs from that copy, so it is made once and goes when the broadcast goes.
 *
 * <p>The fields are plain arrays, which Kryo carries as well as Java's serialization does.
 */
final class Shipment implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PIECE_BYTES = 1 << 16;

  private final byte[][] pieces; // as one array holds only 2 GB
  private final long[] nullLengths;
  private final long[] nullValues;
  private transient @Nullable OpenedHierarchy opened;

  Shipment(Contents contents) {
    Cutter out = new Cutter();
    try {
      contents.file().writeBinary(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    pieces = out.finish();
    nullLengths = contents.nullLengths().toLongArray();
    nullValues = contents.nullValues().toLongArray();
  }

  synchronized OpenedHierarchy open(Contents.Types types) {
    if (opened == null) {
      opened =
          new OpenedHierarchy(
              new Contents(read(), types, BitSet.valueOf(nullLengths), BitSet.valueOf(nullValues)));
    }
    return opened;
  }

  private ForestFile read() {
    var streams = Arrays.stream(pieces).map(ByteArrayInputStream::new).toList();
    try (InputStream in = new SequenceInputStream(Collections.enumeration(streams))) {
      return ForestFile.read(in, "the broadcast hierarchy", ReadOptions.defaults());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Cuts what is written to it into pieces. */
  private static final class Cutter extends OutputStream {
    private final List<byte[]> pieces = new ArrayList<>();
    private final byte[] piece = new byte[PIECE_BYTES];
    private int used;

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      for (int done = 0; done < length; ) {
        int count = Math.min(length - done, piece.length - used);
        System.arraycopy(bytes, from + done, piece, used, count);
        done += count;
        used += count;
        if (used == piece.length) {
          cut();
        }
      }
    }

    byte[][] finish() {
      cut();
      return pieces.toArray(byte[][]::new);
    }

    private void cut() {
      pieces.add(Arrays.copyOf(piece, used));
      used = 0;
    }
  }
}
