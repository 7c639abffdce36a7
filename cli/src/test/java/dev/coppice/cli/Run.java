package dev.coppice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;

/** What a finished run of the command left behind. */
record Run(int status, List<String> answers, String messages) {
  static Run of(String input, List<String> arguments) {
    return of(input.getBytes(UTF_8), arguments);
  }

  static Run of(byte[] input, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            arguments.toArray(String[]::new),
            new Streams(
                new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), Set.of()));
    return new Run(status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8));
  }
}
