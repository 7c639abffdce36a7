package dev.coppice.cli.tree;

import dev.coppice.cli.script.Output;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.Numeral;

/**
 * One of the library's layers of values, whatever its type of number. Steps may wait for {@link
 * #run}, after which the answers to the questions among them must be taken, in order.
 */
interface Layer {
  void ask(Scope scope, int a, int b);

  void add(Scope scope, int a, int b, Numeral amount);

  void set(Scope scope, int a, int b, Numeral value);

  /** Takes the steps that are waiting, if there are any. */
  void run();

  void printAnswer(Output output);

  Number takeAnswer();

  /** Takes an answer, and returns whether {@code amount} can be added to it without overflow. */
  boolean answerHasRoomFor(Numeral amount);

  /** Returns all values. No step may be waiting. */
  Numbers snapshot();

  dev.coppice.values.Layer values();
}
