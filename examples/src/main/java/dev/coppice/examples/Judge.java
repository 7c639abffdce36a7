package dev.coppice.examples;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.LongConsumer;

/** Solves a Library Checker problem: reads a case on standard input, and prints its answers. */
public final class Judge {
  private Judge() {}

  /** Takes the problem's name. */
  public static void main(String[] arguments) {
    System.exit(run(arguments.length == 1 ? arguments[0] : "", System.in, System.out, System.err));
  }

  static int run(String name, InputStream in, PrintStream out, PrintStream err) {
    for (JudgeProblem problem : JudgeProblem.values()) {
      if (problem.toString().equals(name)) {
        return run(problem, in, out, err);
      }
    }
    err.println("name one problem of " + List.of(JudgeProblem.values()));
    return 2;
  }

  private static int run(JudgeProblem problem, InputStream in, PrintStream out, PrintStream err) {
    AnswerLines answers = new AnswerLines();
    try {
      problem.solve(new Input(in), answers);
      return 0;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      err.println(problem + ": " + e.getMessage());
      return 1;
    } finally {
      out.writeBytes(answers.text.toString().getBytes(US_ASCII));
      out.flush();
    }
  }

  private static final class AnswerLines implements LongConsumer {
    final StringBuilder text = new StringBuilder();

    @Override
    public void accept(long answer) {
      text.append(answer).append('\n');
    }
  }
}
