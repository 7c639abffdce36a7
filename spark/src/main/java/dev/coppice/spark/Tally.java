package dev.coppice.spark;

import static dev.coppice.fixed.FixedForest.NONE;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums by vertex, for one task. An <em>entry</em> is a vertex plus one, then its summands' words.
 * Vertices fall into <em>blocks</em>, and a <em>packet</em> is a block's number and some of its
 * entries, as variable-length integers.
 *
 * <p>The entries lie in a direct-mapped cache. If that has fewer slots than there are vertices, an
 * entry that is in the way moves to its packet. So a task's memory is bounded for any tree.
 */
final class Tally {
  /** As many slots as any forest has vertices. */
  static final int UNBOUNDED = 1 << 30;

  private static final int BLOCK_BITS = 14;
  private static final int BLOCK = 1 << BLOCK_BITS;

  final int entryWords;
  private final Summand[] summands;
  private final int slotMask;
  private final int pageSlots;
  private final long[] @Nullable [] pages; // of a block's worth of slots, made on first use
  private final @Nullable Output[] packets; // by block
  private int packed; // entries

  @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping a prefetch's reads
  private long fetched;

  /** The number of slots is a power of two. */
  Tally(List<Summand> summands, int vertexCount, int slots) {
    this.summands = summands.toArray(Summand[]::new);
    entryWords = entryWords(summands);
    slotMask = slots - 1;
    pageSlots = Math.min(BLOCK, vertexCount);
    pages = new long[(vertexCount >> BLOCK_BITS) + 1][];
    packets = new Output[pages.length];
  }

  static int entryWords(List<Summand> summands) {
    return 1 + summands.stream().mapToInt(Summand::words).sum();
  }

  static int blockOf(byte[] packet) {
    return new Input(packet).readVarInt(true);
  }

  /** Adds the amounts of the entry that starts at {@code from} to a vertex. */
  void add(int vertex, long[] entries, int from) {
    long[] page = page(vertex);
    int at = offset(vertex);
    if (page[at] != vertex + 1L) {
      pack(page, at);
      page[at] = vertex + 1L;
    }
    int word = 1;
    for (Summand summand : summands) {
      summand.add(entries, from + word, page, at + word);
      word += summand.words();
    }
  }

  /** Reads what adding to these vertices will, so that the cache misses overlap. */
  void prefetch(int[] vertices, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      if (vertices[i] != NONE) {
        long[] page = page(vertices[i]);
        int at = offset(vertices[i]);
        sum += page[at] + page[at + entryWords - 1];
      }
    }
    fetched = sum;
  }

  void addPacket(byte[] packet) {
    Input in = new Input(packet);
    in.readVarInt(true); // the block
    long[] entry = new long[entryWords];
    while (in.position() < packet.length) {
      for (int i = 0; i < entryWords; i++) {
        entry[i] = in.readVarLong(false);
      }
      add((int) entry[0] - 1, entry, 0);
    }
  }

  /** Adds the sums of one vertex to another. The tally must be unbounded. */
  void addTo(int parent, int child) {
    add(parent, page(child), offset(child));
  }

  /** Puts the sums of a vertex into cells, from the second on. The tally must be unbounded. */
  void read(int vertex, @Nullable Object[] cells) {
    int at = offset(vertex) + 1;
    for (int i = 0; i < summands.length; i++) {
      cells[i + 1] = summands[i].read(page(vertex), at);
      at += summands[i].words();
    }
  }

  /** Returns how many entries wait in packets. */
  int packed() {
    return packed;
  }

  /** Moves every entry to its packet. */
  void packAll() {
    for (long[] page : pages) {
      for (int at = 0; page != null && at < page.length; at += entryWords) {
        pack(page, at);
      }
    }
  }

  List<byte[]> takePackets() {
    List<byte[]> taken = new ArrayList<>();
    for (Output packet : packets) {
      if (packet != null) {
        taken.add(packet.toBytes());
      }
    }
    Arrays.fill(packets, null);
    packed = 0;
    return taken;
  }

  private void pack(long[] page, int at) {
    if (page[at] == 0) {
      return;
    }
    int block = (int) (page[at] - 1) >> BLOCK_BITS;
    Output packet = packets[block];
    if (packet == null) {
      packet = new Output(/* bufferSize= */ 256, /* maxBufferSize= */ -1);
      packet.writeVarInt(block, true);
      packets[block] = packet;
    }
    for (int i = at; i < at + entryWords; i++) {
      packet.writeVarLong(page[i], false);
      page[i] = 0;
    }
    packed++;
  }

  private long[] page(int vertex) {
    int number = (vertex & slotMask) >> BLOCK_BITS;
    long[] page = pages[number];
    if (page == null) {
      page = new long[pageSlots * entryWords];
      pages[number] = page;
    }
    return page;
  }

  private int offset(int vertex) {
    return (vertex & slotMask & (BLOCK - 1)) * entryWords;
  }
}
