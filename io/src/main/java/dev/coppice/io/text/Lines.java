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
import org.jspecify.annotations.Nullable;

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
  private final InputStream raw;
  private InputStream in;
  private boolean unpacked;
  private boolean ended;
  private boolean holding;
  private boolean allowsPieces;
  private boolean cut; // the line goes on in another piece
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
    this.raw = in;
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
      if (length > Limits.LINE_BYTES) {
        servePiece(ascii);
        return true;
      }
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
    if (length > Limits.LINE_BYTES) {
      servePiece(ascii);
    } else if (length > 0) {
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
    if (end == filled
        || end - from > Limits.LINE_BYTES
        || (buffer[end] != '\n' && buffer[end] != '\r')) {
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

  /** Says whether a line that is over the limit comes in pieces, rather than being an error. */
  public void allowPieces(boolean allowed) {
    allowsPieces = allowed;
  }

  /** Tells whether the current line is only a piece, and the next one goes on from it. */
  public boolean isCut() {
    return cut;
  }

  /** Refuses the current line if it is only a piece. */
  public void checkWhole() throws InputException {
    if (cut) {
      throw error(Limits.tooLong("this line", Limits.LINE_BYTES) + "; are its line ends missing?");
    }
  }

  /** Tells whether the text is CSV made from a workbook. This is known after the first move. */
  public boolean isWorkbook() {
    return in instanceof Unpacking.Joined;
  }

  /** Returns the bytes, unpacked, if they are no text but a .coppice file, and otherwise null. */
  public @Nullable InputStream binary() throws InputException {
    if (!unpacked) {
      try {
        in = Unpacking.text(in, this);
      } catch (IOException e) {
        throw unreadable(e);
      }
      unpacked = true;
    }
    return Unpacking.isBinary(in) ? in : null;
  }

  /** Tells whether {@link #binary} has the bytes as they came, with no gzip undone. */
  public boolean isAsGiven() {
    return Unpacking.isUnchanged(in, raw);
  }

  /** Returns what messages call the text. */
  public String source() {
    return source;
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
    cut = false;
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

  /** Says why the stream failed. */
  public InputException unreadable(IOException e) {
    return error(
        number + 1,
        e instanceof EOFException
            ? "the gzip data ends too soon; the file is cut short"
            : e instanceof CharacterCodingException
                ? "this is not text, or is UTF-16 that is damaged near here"
                : "cannot read this file: " + e.getMessage());
  }

  /** Reports a guess. */
  public void note(long lineNumber, String guess) {
    notes.accept(source + ":" + lineNumber + ": note: " + guess);
  }

  /** Reports something that is more likely wrong than right. */
  public void warn(long lineNumber, String doubt) {
    notes.accept(source + ":" + lineNumber + ": warning: " + doubt);
  }

  /** Reports how a part of the file was read, as in {@code parent column: 'manager_id'}. */
  public void reportRole(String role) {
    if (notes instanceof Findings findings) {
      findings.roles.add(role);
    }
  }

  /** Reports something that a save would not write back, as in {@code the column 'salary'}. */
  public void reportOmission(String what) {
    if (notes instanceof Findings findings) {
      findings.omissions.add(what);
    }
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

  private void servePiece(boolean ascii) throws InputException {
    // The next piece starts in ASCII, so with neither half a letter nor a byte-order mark.
    int length = Limits.LINE_BYTES;
    while (length > Limits.LINE_BYTES - Limits.NAME_BYTES && buffer[start + length] < 0) {
      length--;
    }
    if (allowsPieces && buffer[start + length] >= 0) {
      serve(length, ascii || isPlain(start, start + length));
      cut = true;
    } else {
      serve(CHUNK, isPlain(start, start + CHUNK)); // which may show that this is no text
      cut = true;
      checkWhole();
    }
  }

  private boolean isPlain(int from, int to) {
    int index = from;
    while (index < to && buffer[index] > 0) {
      index++;
    }
    return index == to;
  }

  private void serve(int length, boolean ascii) throws InputException {
    number += cut ? 0 : 1;
    cut = false;
    line.view(buffer, start, start + length);
    if (!ascii) {
      if (line.find('\0', 0) < length) {
        throw error("this is not text, as it holds a zero byte; save it as UTF-8");
      }
      decode(Arrays.copyOfRange(buffer, start, start + length));
    }
    start += length;
  }

  private void decode(byte[] bytes) throws InputException {
    String text = new String(bytes, UTF_8);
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
      // Doubling just before the limit on a line would take twice what that needs.
      int most = filled <= Limits.LINE_BYTES ? Limits.LINE_BYTES + CHUNK : Integer.MAX_VALUE;
      buffer = Arrays.copyOf(buffer, Math.min(most, Capacity.toHold(filled + 1L)));
    }
    int count = read();
    ended = count < 0;
    filled += Math.max(count, 0);
    return !ended;
  }

  private int read() throws InputException {
    if (binary() != null) {
      throw new InputException(source, "this is a .coppice file, where text is wanted");
    }
    try {
      return in.read(buffer, filled, Math.min(CHUNK, buffer.length - filled));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
