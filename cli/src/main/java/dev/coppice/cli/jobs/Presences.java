package dev.coppice.cli.jobs;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A bit for each cell of a table, which is written by rows and read by <em>stripes</em> of 64
 * columns. No sample's answer is known before the last row, so a large table's bits go to a
 * temporary file, a tile of rows at a time. A tile holds its rows' vertices, and then each stripe.
 */
final class Presences implements Closeable {
  private static final int TILE_WORDS = 1 << 18;

  /** Takes a row's vertex and its bits in a stripe. */
  interface RowBits {
    void accept(int vertex, long bits);
  }

  private final int stripes;
  private final int tileRows;
  private final long[] tile;
  private int rows; // in the tile at hand
  private long tilesInFile;
  private @Nullable FileChannel file;

  Presences(int columns) {
    this(columns, TILE_WORDS);
  }

  Presences(int columns, int tileWords) {
    stripes = (columns + Long.SIZE - 1) / Long.SIZE;
    tileRows = Math.max(1, tileWords / (1 + stripes));
    tile = new long[(1 + stripes) * tileRows];
  }

  int stripes() {
    return stripes;
  }

  boolean isTileFull() {
    return rows == tileRows;
  }

  /** Returns the new row's place in the tile, which must have room. */
  int addRow(int vertex) {
    tile[rows] = vertex;
    return rows++;
  }

  /** Threads may set the bits of different rows at once. */
  void set(int row, int column) {
    tile[(1 + column / Long.SIZE) * tileRows + row] |= 1L << column;
  }

  /** Moves a full tile to the file, once all its bits are set. */
  void endTile() throws IOException {
    ByteBuffer bytes = buffer(tile.length);
    bytes.asLongBuffer().put(tile);
    try {
      if (file == null) {
        file = FileChannel.open(Files.createTempFile("coppice", ""), READ, WRITE, DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      throw new IOException(
          "no temporary file can be kept (%s); name a folder for it, as in COPPICE_OPTS=-Djava.io.tmpdir=."
              .formatted(e.getMessage()),
          e);
    }
    Arrays.fill(tile, 0);
    rows = 0;
    tilesInFile++;
  }

  /** Goes through all rows, on any thread, once the last has been set. */
  void forEachRow(int stripe, RowBits action) throws IOException {
    ByteBuffer vertices = buffer(tileRows);
    ByteBuffer bits = buffer(tileRows);
    int start = (1 + stripe) * tileRows;
    for (long i = 0; file != null && i < tilesInFile; i++) {
      read(file, i * tile.length, vertices);
      read(file, i * tile.length + start, bits);
      while (bits.hasRemaining()) {
        action.accept((int) vertices.getLong(), bits.getLong());
      }
    }
    for (int row = 0; row < rows; row++) {
      action.accept((int) tile[row], tile[start + row]);
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private static ByteBuffer buffer(int words) {
    return ByteBuffer.allocate(words * Long.BYTES).order(ByteOrder.nativeOrder());
  }

  private static void read(FileChannel file, long word, ByteBuffer into) throws IOException {
    into.clear();
    while (into.hasRemaining()) {
      if (file.read(into, word * Long.BYTES + into.position()) < 0) {
        throw new EOFException("the temporary file was cut short");
      }
    }
    into.flip();
  }
}
