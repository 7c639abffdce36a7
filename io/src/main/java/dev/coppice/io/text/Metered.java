package dev.coppice.io.text;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoubleConsumer;

/** A stream that reports which part of it has been read, as far as its length is known. */
public final class Metered extends FilterInputStream {
  private final DoubleConsumer progress;
  private long done;

  public Metered(InputStream in, DoubleConsumer progress) {
    super(in);
    this.progress = progress;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int count = in.read(into, from, length);
    done += Math.max(count, 0);
    progress.accept(count < 0 ? 1 : done / (done + left() + 1.0));
    return count;
  }

  private long left() {
    try {
      // Past 2 GB, only the channel knows.
      return in instanceof FileInputStream file && file.available() == Integer.MAX_VALUE
          ? file.getChannel().size() - done
          : in.available();
    } catch (IOException unknown) {
      return 0;
    }
  }
}
