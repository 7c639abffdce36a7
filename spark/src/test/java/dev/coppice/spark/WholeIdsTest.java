package dev.coppice.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeIdsTest {
  /** From the last start, the ids wrap around, and so no longer ascend. */
  @ParameterizedTest
  @ValueSource(longs = {0, -150, Long.MIN_VALUE, Long.MAX_VALUE - 300, Long.MAX_VALUE - 100})
  void findsWhatAListWould(long start) {
    SplittableRandom random = new SplittableRandom(start);
    long[] ids =
        LongStream.range(0, 300).filter(i -> random.nextBoolean()).map(i -> start + i).toArray();
    List<Long> list = Arrays.stream(ids).boxed().toList();
    WholeIds index = WholeIds.of(ids);
    for (int i = -200; i < 500; i++) {
      assertThat(index.find(start + i)).isEqualTo(list.indexOf(start + i));
    }
  }
}
