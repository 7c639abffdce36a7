package dev.coppice.stored;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntToLongFunction;

/** A section that is being written. Each method appends a field that {@link Section} reads. */
public final class Payload {
  final String tag;
  private ByteBuffer bytes = ByteBuffer.allocate(64).order(LITTLE_ENDIAN);

  public Payload(String tag) {
    this.tag = tag;
  }

  /** Appends one byte, from 0 to 255. */
  public Payload code(int code) throws IOException {
    reserve(1).put((byte) code);
    return this;
  }

  public Payload integers(int[] numbers) throws IOException {
    return integers(numbers.length, i -> numbers[i]);
  }

  /** Appends whole numbers, each in as few bytes as will hold them all. */
  public Payload integers(int count, IntToLongFunction numbers) throws IOException {
    long bits = 0;
    for (int i = 0; i < count; i++) {
      long number = numbers.applyAsLong(i);
      bits |= number < 0 ? ~number : number;
    }
    int width = bits == (byte) bits ? 1 : bits == (short) bits ? 2 : bits == (int) bits ? 4 : 8;
    reserve(Integer.BYTES + 1 + (long) count * width).putInt(count).put((byte) width);
    for (int i = 0; i < count; i++) {
      long number = numbers.applyAsLong(i);
      switch (width) {
        case 1 -> bytes.put((byte) number);
        case 2 -> bytes.putShort((short) number);
        case 4 -> bytes.putInt((int) number);
        default -> bytes.putLong(number);
      }
    }
    return this;
  }

  public Payload text(String text) throws IOException {
    return texts(Texts.of(List.of(text)));
  }

  public Payload texts(Texts texts) throws IOException {
    integers(texts.size(), i -> texts.end(i) - texts.start(i));
    int length = texts.start(texts.size()) - texts.start(0);
    reserve(length).put(texts.bytes(), texts.start(0), length);
    return this;
  }

  public Payload column(Column column) throws IOException {
    if (column instanceof Digits digits) {
      short[] places = digits.places;
      return code(Section.NUMBERS)
          .integers(digits.size(), i -> digits.words[i])
          .integers(places.length, i -> places[i]);
    }
    Texts texts = (Texts) column;
    return code(texts.isOpaque() ? Section.BYTES : Section.TEXTS).texts(texts);
  }

  /** Returns the array that starts with what has been written. */
  byte[] array() {
    return bytes.array();
  }

  int length() {
    return bytes.position();
  }

  private ByteBuffer reserve(long count) throws IOException {
    if (count > bytes.remaining()) {
      long needed = bytes.position() + count;
      if (needed > Container.MOST_SECTION_BYTES) {
        throw new IOException("the section " + tag + " would be past the limit of 2 GiB");
      }
      int size = (int) Math.min(Container.MOST_SECTION_BYTES, needed + 64);
      bytes = ByteBuffer.allocate(size).order(LITTLE_ENDIAN).put(bytes.flip());
    }
    return bytes;
  }
}
