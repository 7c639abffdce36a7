package dev.coppice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** The fallback for a line that is not valid UTF-8. */
final class Windows1252 {
  private static final Charset CHARSET = Charset.forName("windows-1252");

  private Windows1252() {}

  /** Decodes the whole line, or only its stray bytes if it is mostly UTF-8. */
  static String decode(byte[] line) {
    String legacy = new String(line, CHARSET); // one char a byte
    ByteBuffer bytes = ByteBuffer.wrap(line);
    CharBuffer mended = CharBuffer.allocate(line.length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    int strays = 0;
    while (utf8.decode(bytes, mended, true).isError()) {
      mended.put(legacy.charAt(bytes.position()));
      bytes.get();
      strays++;
    }
    int continuationBytes = mended.remaining();
    return continuationBytes >= strays ? mended.flip().toString() : legacy;
  }
}
