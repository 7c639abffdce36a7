package dev.coppice.values.slots;

import static java.util.Objects.requireNonNull;

import dev.coppice.algebra.Algebra;
import dev.coppice.values.words.Handles;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Words that are handles to objects. */
final class ObjectArithmetic<T, U> extends Arithmetic {
  /** The word of an empty tag, which spares the user from naming an update that does nothing. */
  static final long NO_UPDATE = -1;

  private final T identity;
  private final BinaryOperator<T> combiner;
  private final Algebra.@Nullable Update<T, U> update;
  private final @Nullable UnaryOperator<T> inverse;

  private ObjectArithmetic(Algebra<T, U> algebra, boolean backward) {
    super(
        backward,
        algebra.update().isEmpty(),
        algebra.update().filter(Algebra.Update::commutes).isPresent());
    identity = algebra.identity();
    combiner = algebra.combiner();
    update = algebra.update().orElse(null);
    inverse = algebra instanceof Algebra.Invertible<T, U> group ? group.inverse() : null;
  }

  static Arithmetic of(Algebra<?, ?> algebra, boolean backward) {
    return new ObjectArithmetic<>(algebra, backward);
  }

  @Override
  public Object boxed(long word) {
    return Handles.ofThisThread().get(word);
  }

  @Override
  public void inScope(Runnable work) {
    Handles.run(work);
  }

  @Override
  Slots newSlots(int size) {
    return new ObjectSlots<>(this, size);
  }

  @Override
  public long identity() {
    return Handles.ofThisThread().put(identity);
  }

  @Override
  public boolean same(long a, long b) {
    Handles handles = Handles.ofThisThread();
    return handles.get(a).equals(handles.get(b));
  }

  @Override
  public long combine(long earlier, long later) {
    Handles handles = Handles.ofThisThread();
    T first = handles.get(earlier);
    T second = handles.get(later);
    if (first == identity || second == identity) {
      return first == identity ? later : earlier;
    }
    return handles.put(joined(first, second));
  }

  /** Like {@link #combine}, on the objects themselves. */
  T joined(T first, T second) {
    if (first == identity || second == identity) { // spares the user's combiner the padding
      return first == identity ? second : first;
    }
    return product(backward ? second : first, backward ? first : second);
  }

  /** With no branch between the steps, the JIT compiler allocates only the last one's result. */
  T joined(T a, T b, T c) {
    if (a == identity || b == identity || c == identity) {
      return joined(joined(a, b), c);
    }
    return product(product(backward ? c : a, b), backward ? a : c);
  }

  /** The same for four. */
  T joined(T a, T b, T c, T d) {
    if (a == identity || b == identity || c == identity || d == identity) {
      return joined(joined(a, b), c, d);
    }
    return backward ? product(product(d, c), product(b, a)) : product(product(a, b), product(c, d));
  }

  private T product(T left, T right) {
    T fold = combiner.apply(left, right);
    if (fold == null) { // a branch of its own, as Arithmetic explains
      throw new NullPointerException("the algebra's combiner returned null");
    }
    return fold;
  }

  /** Like {@link #apply}, where null is no update. */
  T applied(@Nullable U pending, T fold, int count) {
    return pending == null
        ? fold
        : requireNonNull(
            requireNonNull(update).action().apply(pending, fold, count),
            "the algebra's action returned null");
  }

  /** Like {@link #compose}, where null is no update. */
  U composed(@Nullable U earlier, U later) {
    return earlier == null
        ? later
        : requireNonNull(
            requireNonNull(update).composer().apply(earlier, later),
            "the algebra's composer returned null");
  }

  @Override
  public long inverse(long fold) {
    Handles handles = Handles.ofThisThread();
    T inverted = requireNonNull(inverse).apply(handles.get(fold));
    return handles.put(requireNonNull(inverted, "the algebra's inverse returned null"));
  }

  @Override
  long noUpdate() {
    return NO_UPDATE;
  }

  @Override
  long apply(long pending, long fold, int count) {
    if (pending == NO_UPDATE) {
      return fold;
    }
    Handles handles = Handles.ofThisThread();
    return handles.put(applied(handles.get(pending), handles.get(fold), count));
  }

  @Override
  long compose(long earlier, long later) {
    if (earlier == NO_UPDATE || later == NO_UPDATE) {
      return earlier == NO_UPDATE ? later : earlier;
    }
    Handles handles = Handles.ofThisThread();
    return handles.put(composed(handles.<U>get(earlier), handles.<U>get(later)));
  }
}
