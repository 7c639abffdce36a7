package dev.coppice.values.layer;

import static java.util.Objects.requireNonNull;

import dev.coppice.algebra.ClusterAlgebra;
import org.jspecify.annotations.Nullable;

/** A cluster algebra in which null stands for the empty cluster, so that users need no identity. */
public record ClusterJoins<C>(ClusterAlgebra<C, ?> algebra) {
  public C compress(C upper, @Nullable C lower) {
    return lower == null ? upper : present(algebra.compressor().apply(upper, lower));
  }

  /** Like {@link #compress}, where it is the upper one that may be empty. */
  public C under(@Nullable C upper, C lower) {
    return upper == null ? lower : compress(upper, lower);
  }

  public C rake(C main, @Nullable C branch) {
    return branch == null ? main : present(algebra.raker().apply(main, branch));
  }

  public C reverse(C cluster) {
    return present(algebra.reverser().apply(cluster));
  }

  public static <T> T present(@Nullable T result) {
    return requireNonNull(result, "a function of the cluster algebra returned null");
  }
}
