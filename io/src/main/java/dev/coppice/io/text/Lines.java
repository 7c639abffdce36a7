package dev.coppice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coppice.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The numbered lines of a text, as UTF-8, and the place for messages about them.
 *
 * <p>The text may be gzipped, be UTF-8, UTF-16 or Windows-1252, and have byte-order marks and any
 * line ends. It is read once, so it may come from a pipe, and only the current line is kept unless
 * a reader asks to {@link #hold} more.
 */
public final class Lines implements Closeable {
  private static final int CHUNK = 1 << 16;

  private final String source;
  private final Consumer<String> notes;
  private final Span line = new Span();
  private InputStream in;
  private boolean unpacked;
  private boolean ended;
  private boolean holding;
  private boolean notedEncoding;
  private byte[] buffer = new byte[CHUNK];
  private int start; // of the first line not yet served
  private int filled;
  private boolean afterReturn; // so a line feed that comes next ends no line
  private long number;

  /**
   * Reads {@code in}, which messages call {@code source}. Notes and warnings go to {@code notes}.
   */
  public Lines(InputStream in, String source, Consumer<String> notes) {
    this.in = in;
    this.source = source;
    this.notes = notes;
  }

  /** Returns the lines of a string. */
  public static Lines of(String text, String source, Consumer<String> notes) {
    return new Lines(new ByteArrayInputStream(text.getBytes(UTF_8)), source, notes);
  }

  /** Opens a file, or says in plain words why it cannot. */
  public static InputStream open(Path file) throws InputException {
    try {
      return new FileInputStream(file.toFile());
    } catch (FileNotFoundException e) {
      throw new InputException(
          file.toString(),
          Files.isDirectory(file)
              ? "this is a folder; name a file in it"
              : Files.exists(file) ? "no permission to read this file" : "no such file");
    }
  }

  /** Moves to the next line, and returns whether there is one. */
  public boolean next() throws InputException {
    if (afterReturn && (start < filled || fill()) && buffer[start] == '\n') {
      start++;
    }
    afterReturn = false;
    boolean ascii = true;
    int length = 0;
    while (start + length < filled || fill()) {
      length = skipPrintable(start + length) - start;
      if (start + length < filled) {
        byte b = buffer[start + length];
        if (b == '\n' || b == '\r') {
          afterReturn = b == '\r';
          serve(length, ascii);
          start++;
          return true;
        }
        ascii &= b > 0;
        length++;
      }
    }
    if (length > 0) {
      serve(length, ascii);
    }
    return length > 0;
  }

  /**
   * Moves to the next line only if that takes no reading or decoding, and returns whether it did.
   * Views of earlier lines then stay good.
   */
  public boolean nextIfAtHand() throws InputException {
    int from = afterReturn && start < filled && buffer[start] == '\n' ? start + 1 : start;
    int end = skipPrintable(from);
    while (end < filled && buffer[end] == '\t') {
      end = skipPrintable(end + 1);
    }
    if (end == filled || (buffer[end] != '\n' && buffer[end] != '\r')) {
      return false;
    }
    afterReturn = buffer[end] == '\r';
    start = from;
    serve(end - from, true);
    start++;
    return true;
  }

  /** Returns the current line without its end. The view is good until the next move. */
  public Span line() {
    return line;
  }

  /** Returns the number of the current line, from 1. */
  public long number() {
    return number;
  }

  /** Keeps all text, so that it can be read again. Call this before the first line. */
  public void hold() {
    holding = true;
  }

  /** Goes back to before the first line of the text that is held. */
  public void rewind() {
    if (!holding) {
      throw new IllegalStateException("the text of " + source + " is not held");
    }
    start = 0;
    number = 0;
    afterReturn = false;
  }

  /** Stops holding text. */
  public void release() {
    holding = false;
  }

  /** Returns an error about the current line. */
  public InputException error(String problem) {
    return error(number, problem);
  }

  public InputException error(long lineNumber, String problem) {
    return new InputException(source + ":" + lineNumber, problem);
  }

  /** Reports a guess. */
  public void note(long lineNumber, String guess) {
    notes.accept(source + ":" + lineNumber + ": note: " + guess);
  }

  /** Reports something that is more likely wrong than right. */
  public void warn(long lineNumber, String doubt) {
    notes.accept(source + ":" + lineNumber + ": warning: " + doubt);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Returns the first index from here on whose byte may end a line or need decoding. */
  private int skipPrintable(int from) {
    int index = from;
    while (index < filled && buffer[index] > '\r') {
      index++;
    }
    return index;
  }

  private void serve(int length, boolean ascii) throws InputException {
    number++;
    line.view(buffer, start, start + length);
    if (!ascii) {
      decode(Arrays.copyOfRange(buffer, start, start + length));
    }
    start += length;
  }

  private void decode(byte[] bytes) throws InputException {
    String text = new String(bytes, UTF_8);
    if (text.indexOf(0) >= 0) {
      throw error("this is not text, as it holds a zero byte; save it as UTF-8");
    }
    if (!Arrays.equals(text.getBytes(UTF_8), bytes)) {
      text = Windows1252.decode(bytes);
      if (!notedEncoding) {
        note(number, "not UTF-8, so read as Windows-1252; save it as UTF-8 if names look wrong");
        notedEncoding = true;
      }
    }
    // Files that were joined have a byte-order mark at the start of each part.
    int marks = 0;
    while (text.startsWith("\ufeff", marks)) {
      marks++;
    }
    byte[] decoded = text.substring(marks).getBytes(UTF_8);
    line.view(decoded, 0, decoded.length);
  }

  /** Reads more into the buffer, and returns whether there was any. */
  private boolean fill() throws InputException {
    if (ended) {
      return false;
    }
    if (!holding && start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      start = 0;
    }
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, Capacity.toHold(filled + 1L));
    }
    int count = read();
    ended = count < 0;
    filled += Math.max(count, 0);
    return !ended;
  }

  private int read() throws InputException {
    try {
      if (!unpacked) {
        in = Unpacking.text(in);
        unpacked = true;
      }
      return in.read(buffer, filled, Math.min(CHUNK, buffer.length - filled));
    } catch (EOFException e) {
      throw error(number + 1, "the gzip data ends too soon; the file is cut short");
    } catch (CharacterCodingException e) {
      throw error(number + 1, "this is not text, or is UTF-16 that is damaged near here");
    } catch (IOException e) {
      throw error(number + 1, "cannot read this file: " + e.getMessage());
    }
  }
}
