package dev.coppice.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaxonomyNamesTest {
  private ForestFile taxa;

  @BeforeEach
  void readDump(@TempDir Path folder) throws IOException {
    write(folder, "nodes", "1/1/\n2/1/\n3/1/\n4/3/\n");
    write(
        folder,
        "names",
        """
        2/Morus/Morus <birds>/scientific name/
        2/Sula//synonym/
        2/Alba//synonym/
        2/Twice//synonym/
        3/Morus/Morus <plants>/scientific name/
        3/Twice//equivalent name/
        3/Weeds//in-part/
        4/Alba//scientific name/
        """);
    write(folder, "merged", "9/4/\n");
    write(folder, "delnodes", "99/\n");
    taxa = ForestFile.read(folder.resolve("nodes.dmp"));
  }

  private static void write(Path folder, String name, String rows) throws IOException {
    Files.writeString(folder.resolve(name + ".dmp"), rows.replace("/", "\t|\t"));
  }

  @ParameterizedTest
  @CsvSource({"Sula, 2", "Alba, 4", "Morus <plants>, 3", "9, 4"})
  void findsATaxon(String name, String id) {
    assertThat(taxa.names().get(taxa.id(name))).isEqualTo(id);
    assertThat(taxa.find(name)).isEqualTo(taxa.id(name));
  }

  @ParameterizedTest
  @CsvSource({"Morus, ids 2 3", "Twice, ids 2 3", "99, deleted", "98, unknown", "Weeds, unknown"})
  void saysWhyANameIsNoOneTaxon(String name, String reason) {
    assertThatThrownBy(() -> taxa.id(name)).hasMessageContaining(reason);
    assertThat(taxa.find(name)).isEqualTo(DataFile.NONE);
  }
}
