package dev.coppice.stored;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The sections of one file, read whole and checked. Each checksum runs on from the one before, so
 * that a section which is lost or out of place shows too.
 */
public final class Container {
  /** A char for each byte. As a constant, it can be used where this class is absent. */
  public static final String MAGIC = "\u0089COP\r\n\u001a\n";

  /** The size of a stream that does not tell. */
  public static final long UNKNOWN_SIZE = -1;

  static final int MOST_SECTION_BYTES = Integer.MAX_VALUE - 8;

  private static final int VERSION = 1;
  private static final String END = "STOP";
  private static final int TAG_BYTES = 4;
  private static final int CHUNK = 1 << 18; // stays in the cache until it has been summed

  private final List<Section> sections = new ArrayList<>();
  private boolean hasUnknown;

  private Container() {}

  /** Writes a whole file, and leaves the stream open. */
  public static void write(List<Payload> payloads, OutputStream out) throws IOException {
    CRC32C checksum = new CRC32C();
    byte[] head = buffer(MAGIC.length() + Integer.BYTES, MAGIC).putInt(VERSION).array();
    write(head, head.length, checksum, out);
    for (Payload payload : payloads) {
      write(payload, checksum, out);
    }
    write(new Payload(END), checksum, out);
    out.flush();
  }

  public static byte[] toBytes(Payload... payloads) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(List.of(payloads), out);
    return out.toByteArray();
  }

  public static Container fromBytes(byte[] bytes, String... tags) throws IOException {
    return read(new ByteArrayInputStream(bytes), bytes.length, Set.of(tags));
  }

  /**
   * Reads a stream to its end.
   *
   * @param size how many bytes it has, or {@link #UNKNOWN_SIZE}
   * @param tags those that the caller understands
   */
  public static Container read(InputStream in, long size, Set<String> tags) throws IOException {
    Input input = new Input(in, size);
    input.checkHead();
    Container container = new Container();
    Section section = input.section();
    for (; !section.tag.equals(END); section = input.section()) {
      if (tags.contains(section.tag)) {
        container.sections.add(section);
      } else if (section.tag.matches("[a-z][A-Za-z0-9]{3}")) {
        container.hasUnknown = true;
      } else if (section.tag.matches("[A-Z][A-Za-z0-9]{3}")) {
        throw FormException.newer("it has a section " + section.tag);
      } else {
        throw FormException.damaged("a section has no proper tag");
      }
    }
    section.finish();
    if (in.read() >= 0) {
      throw FormException.damaged("something follows its end");
    }
    return container;
  }

  /** Tells whether a section was passed over, as its tag allows. */
  public boolean hasUnknown() {
    return hasUnknown;
  }

  public List<Section> all(String tag) {
    List<Section> found = new ArrayList<>();
    for (Section section : sections) {
      if (section.tag.equals(tag)) {
        found.add(section);
      }
    }
    return found;
  }

  public @Nullable Section optional(String tag) throws FormException {
    List<Section> found = all(tag);
    if (found.size() > 1) {
      throw FormException.damaged("it has the section " + tag + " twice");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  public Section required(String tag) throws FormException {
    Section section = optional(tag);
    if (section == null) {
      throw FormException.damaged("it lacks the section " + tag);
    }
    return section;
  }

  private static void write(Payload payload, CRC32C checksum, OutputStream out) throws IOException {
    byte[] head = buffer(TAG_BYTES + Long.BYTES, payload.tag).putLong(payload.length()).array();
    write(head, head.length, checksum, out);
    write(payload.array(), payload.length(), checksum, out);
    out.write(buffer(Integer.BYTES, "").putInt((int) checksum.getValue()).array());
  }

  private static void write(byte[] bytes, int length, CRC32C checksum, OutputStream out)
      throws IOException {
    for (int at = 0, count; at < length; at += count) {
      count = Math.min(CHUNK, length - at);
      checksum.update(bytes, at, count);
      out.write(bytes, at, count);
    }
  }

  private static ByteBuffer buffer(int size, String start) {
    return ByteBuffer.allocate(size).order(LITTLE_ENDIAN).put(start.getBytes(ISO_8859_1));
  }

  /** A stream, with the checksum of what has been read from it. */
  private static final class Input {
    private final InputStream in;
    private final boolean hasSize;
    private final CRC32C checksum = new CRC32C();
    private long left;

    Input(InputStream in, long size) {
      this.in = in;
      hasSize = size != UNKNOWN_SIZE;
      left = hasSize ? size : Long.MAX_VALUE;
    }

    void checkHead() throws IOException {
      if (!text(MAGIC.length()).equals(MAGIC)) {
        throw FormException.damaged("its magic number is wrong, as after a transfer as text");
      }
      int version = number(Integer.BYTES, true).getInt();
      if (version == 0) {
        throw FormException.damaged("its version is 0");
      }
      if (version != VERSION) {
        throw FormException.newer("its format has version " + Integer.toUnsignedString(version));
      }
    }

    Section section() throws IOException {
      String tag = text(TAG_BYTES);
      byte[] payload = bytes(number(Long.BYTES, true).getLong(), true);
      if (number(Integer.BYTES, false).getInt() != (int) checksum.getValue()) {
        throw FormException.damaged("a checksum does not match");
      }
      return new Section(tag, payload);
    }

    private String text(int length) throws IOException {
      return new String(bytes(length, true), ISO_8859_1);
    }

    private ByteBuffer number(int length, boolean isSummed) throws IOException {
      return ByteBuffer.wrap(bytes(length, isSummed)).order(LITTLE_ENDIAN);
    }

    /** Without a size to check the length against, memory is taken only as the bytes arrive. */
    private byte[] bytes(long length, boolean isSummed) throws IOException {
      if (length < 0 || length > left) {
        throw FormException.cutShort();
      }
      if (length > MOST_SECTION_BYTES) {
        throw FormException.damaged("a section is longer than the limit of 2 GiB");
      }
      left -= length;
      byte[] bytes = new byte[(int) (hasSize ? length : Math.min(length, CHUNK))];
      for (int at = 0, count; at < length; at += count) {
        if (at == bytes.length) {
          bytes = Arrays.copyOf(bytes, (int) Math.min(length, 2L * at));
        }
        count = in.read(bytes, at, Math.min(CHUNK, bytes.length - at));
        if (count < 0) {
          throw FormException.cutShort();
        }
        if (isSummed) {
          checksum.update(bytes, at, count);
        }
      }
      return bytes;
    }
  }
}
