package dev.coppice.benchmarks;

import java.util.Scanner;

/**
 * One measurement. Times are in seconds, and NaN where they were not taken.
 *
 * @param process from the start of the process to its end
 * @param answers a digest of all answers, in order
 */
record Result(double build, double operations, double process, long answers) {
  Result(double build, double operations, long answers) {
    this(build, operations, Double.NaN, answers);
  }

  static long digest(long earlier, long answer) {
    return earlier * 0x9e3779b97f4a7c15L + answer + 1;
  }

  static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  static Result parse(String line) {
    Scanner words = new Scanner(line);
    return new Result(
        Double.parseDouble(words.next()),
        Double.parseDouble(words.next()),
        Long.parseLong(words.next()));
  }

  /** Returns the form in which a trial's process reports it. */
  String line() {
    return build + " " + operations + " " + answers;
  }
}
