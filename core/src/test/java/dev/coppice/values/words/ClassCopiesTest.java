package dev.coppice.values.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassCopiesTest {
  private static final Set<String> PACKAGES = Set.of(ClassCopiesTest.class.getPackageName());

  /** Counts its calls in a static field, which each copy has for itself. */
  public static final class Counter implements IntSupplier {
    private static int calls;

    @Override
    public int getAsInt() {
      return ++calls;
    }
  }

  @Test
  void eachUseHasItsOwnClasses() {
    var copies = new ClassCopies<>(IntSupplier.class, new Counter(), PACKAGES);
    assertThat(copies.forUse("a").getAsInt()).isEqualTo(1);
    assertThat(copies.forUse("a").getAsInt()).isEqualTo(2);
    assertThat(copies.forUse("b").getAsInt()).isEqualTo(1);
  }

  @Test
  void theOriginalServesWhenThereAreTooManyUses() {
    IntSupplier original = new Counter();
    var copies = new ClassCopies<>(IntSupplier.class, original, PACKAGES);
    IntStream.range(0, 200).forEach(use -> copies.forUse("use " + use));
    assertThat(copies.forUse("use 0")).isNotSameAs(original);
    assertThat(copies.forUse("use 199")).isSameAs(original);
  }

  @Test
  void theOriginalServesWhenItsClassHasNoFile() {
    IntSupplier original = () -> 1;
    assertThat(new ClassCopies<>(IntSupplier.class, original, PACKAGES).forUse("a"))
        .isSameAs(original);
  }
}
