package dev.coppice.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
  void keepsRanksWithTheirTaxa() throws IOException {
    // Consecutive ids are renumbered. A row may end before its rank, or with it.
    ForestFile file =
        Reading.of(ROOT + "4\t|\t2\t|\tspecies\n3\t|\t1\t|\n2\t|\t1\t|\tgenus\t|\n").file();
    assertThat(file.names()).containsExactly("1", "2", "3", "4");
    assertThat(file.ranks()).containsExactly("no rank", "genus", "", "species");
  }

  @Test
  void keepsMoreRanksThanAByteCounts() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int id = 1; id <= 600; id++) {
      text.append(id + "\t|\t1\t|\tr" + id + "\t|\n");
    }
    ForestFile file = Reading.of(text.toString()).file();
    assertThat(file.ranks()).isEqualTo(file.names().stream().map(id -> "r" + id).toList());
  }

  @Test
  void readsRanksFromTables() throws IOException {
    assertThat(Reading.of("id,parent,Rank\na,,genus\nb,a,species\nc,a,\n").file().ranks())
        .containsExactly("genus", "species", "");
    assertThat(Reading.of("G1\td__A;p__B;c__\nG2\td__A;p__C;c__D\n").file().ranks())
        .containsExactly("domain", "phylum", "", "phylum", "class", "");
    assertThat(Reading.of("Kingdom,Phylum,Genus\nA,B,C\nA,NA,D\n").file().ranks())
        .containsExactly("kingdom", "phylum", "genus", "genus");
    assertThat(Reading.of("(a,b)c;").file().ranks()).containsExactly("", "", "");
  }

  @Test
  void findsTheLowestAncestorOfARank() throws IOException {
    ForestFile file =
        Reading.of("id,parent,rank\nd,c,\nc,b,Clade\nb,a,clade\na,,top\ne,b,\n").file();
    assertThat(file.ancestorsAt("CLADE")).containsExactly(1, 1, 2, ForestFile.NONE, 2);
    assertThatThrownBy(() -> file.ancestorsAt("tpo")).hasMessageContaining("closest is 'top'");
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
