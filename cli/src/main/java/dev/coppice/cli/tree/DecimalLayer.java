package dev.coppice.cli.tree;

import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.cli.script.Output;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.Numeral;
import dev.coppice.values.DoublePathValues;
import dev.coppice.values.DoubleSubtreeValues;
import dev.coppice.values.DoubleValues;

/** A layer of doubles, run in batches. */
final class DecimalLayer implements Layer {
  private final DoubleValues values;
  private final DoubleValues.Batch batch;
  private double[] answers = {};
  private int taken;

  DecimalLayer(DoubleValues values) {
    this.values = values;
    this.batch = values.batch();
  }

  static DoubleAlgebra.Commutative algebra(Fold fold) {
    return switch (fold) {
      case SUM -> DoubleAlgebra.ADD_SUM;
      case MIN -> DoubleAlgebra.ADD_MIN;
      case MAX -> DoubleAlgebra.ADD_MAX;
    };
  }

  @Override
  public void ask(Scope scope, int a, int b) {
    switch (scope) {
      case VERTEX -> batch.get(a);
      case PATH -> paths().foldPath(a, b);
      case SUBTREE -> subtrees().foldSubtree(a);
    }
  }

  @Override
  public void add(Scope scope, int a, int b, Numeral amount) {
    switch (scope) {
      case VERTEX -> batch.update(a, amount.asDouble());
      case PATH -> paths().updatePath(a, b, amount.asDouble());
      case SUBTREE -> subtrees().updateSubtree(a, amount.asDouble());
    }
  }

  @Override
  public void set(Scope scope, int a, int b, Numeral value) {
    switch (scope) {
      case VERTEX -> batch.set(a, value.asDouble());
      case PATH -> paths().setPath(a, b, value.asDouble());
      case SUBTREE -> subtrees().setSubtree(a, value.asDouble());
    }
  }

  @Override
  public void run() {
    if (batch.size() > 0) {
      answers = batch.run();
      taken = 0;
    }
  }

  @Override
  public void printAnswer(Output output) {
    output.decimal(answers[taken++]);
  }

  @Override
  public Number takeAnswer() {
    return answers[taken++];
  }

  @Override
  public boolean answerHasRoomFor(Numeral amount) {
    return Double.isFinite(answers[taken++] + amount.asDouble());
  }

  @Override
  public Numbers snapshot() {
    return Numbers.of(values.toArray());
  }

  @Override
  public DoubleValues values() {
    return values;
  }

  private DoublePathValues.Batch paths() {
    return (DoublePathValues.Batch) batch;
  }

  private DoubleSubtreeValues.Batch subtrees() {
    return (DoubleSubtreeValues.Batch) batch;
  }
}
