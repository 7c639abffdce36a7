package dev.coppice.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class TaxonomyReaderTest {
  private static final String ROOT = "1\t|\t1\t|\tno rank\t|\n";

  @Test
  void readsTaxaInAnyOrder() throws IOException {
    Reading reading = Reading.of("7\t|\t20\t|\tspecies\t|\n" + ROOT + "\n20\t|\t1\t|\tgenus\t|\n");
    assertThat(reading.edges()).containsExactlyInAnyOrder("1", "1>20:1", "20>7:1");
    assertThat(reading.notes()).isEmpty();
  }

  @Test
  void warnsOfAParentWithNoRow() throws IOException {
    Reading reading = Reading.of(ROOT + "5\t|\t9\t|\n");
    assertThat(reading.edges()).containsExactlyInAnyOrder("1", "9", "9>5:1");
    assertThat(reading.notes()).singleElement().asString().contains("f:2:", "'9'");
  }

  @Test
  void refusesWhatIsNoTaxonomy() {
    assertThat(Reading.errorOf("1\t|\troot\t|\t\t|\tscientific name\t|\n")).contains("'root'");
    assertThat(Reading.errorOf(ROOT + "2\t|")).contains("f:2:");
    assertThat(Reading.errorOf(ROOT + "2\t|\t1")).contains("f:2:");
    assertThat(Reading.errorOf(ROOT + "2\t|\t3\t|\n3\t|\t2\t|\n")).contains("f:3:", "cycle");
  }
}
