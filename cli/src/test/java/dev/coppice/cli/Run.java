package dev.coppice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** What a finished run of the command left behind. */
record Run(int status, List<String> answers, String messages) {
  static Run of(String input, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            arguments.toArray(String[]::new),
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            err);
    return new Run(status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8));
  }
}
