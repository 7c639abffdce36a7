package dev.coppice.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "r a 1.5\nr \"b c\" 2\na d 3",
        "# comment\n% another\n\n  r   a  1.5 \nr\t\"b c\"\t2\na d +3e0\n\n",
        "r a 1.5\t\n\tr \"b c\" 2\na d 3\n",
        "r\ta\t1.5\nr\tb c\t2\na\td\t3\n",
        "\tr\nr\ta\t1.5\nr\tb c\t2\na\td\t3\n",
        "r , a , 1.5\nr,b c,2,,\n,,\n\"a\",\"d\",\"3\"\n",
        "r\u00a0,a,1.5\nr,\u00a0b c,2\na,d,3\n",
        "r;a;1,5\nr;b c;2\na;d;3\n",
        "r r\nr a 1.5\nr \"b c\" 2\na d 3\n",
        "a r 1.5\n\"b c\" r 2\nd a 3\n",
        "r\na r 1.5\n\"b c\" r 2\nd a 3\n",
        "r a 1.5\nr \"b c\" 2\nd a 3\n",
        "a d 3\na r 1.5\n\"b c\" r 2\nr r\n",
        "Child Parent Length\nr\na r 1.5\n\"b c\" r 2\nd a 3\n",
        "parent child length\nr\nr a 1.5\nr \"b c\" 2\na d 3\n",
        "A \"title,\n\nCOST,Reports To,Name\n1.5,r,a\n2,r,b c\n3,a,d\n,,r\n",
        "note,parent,child,weight\n\"two\nlines, \"\"quoted\"\"\",r,a,1.5\n,r,b c,2\n,a,d,3\n",
        "id,parent_id,length\nr,NULL,NULL\na,r,1.5\nb c,r,2\n# later\nd,a,3\n",
        "id,name,manager,length\n1,r,\\N,\n2,a,r,1.5\n3,b c,r,2\n4,d,a,3\n",
        "Roads from r to d\nparent,child,length\nr,a,1.5\nr,b c,2\na,d,3\n",
        "target,source,value\na,r,1.5\nb c,r,2\nd,a,3\n",
        "up,down,km\nr,a,1.5\nr,b c,2\na,d,3\n",
        "node,parent,km\nr,,\na,r,1.5\nb c,r,2\nd,a,3\n",
        "sep=;\nr;a;1,5\nr;b c;2\na;d;3\n"
      })
  void readsOneTreeHoweverItIsWritten(String text) throws IOException {
    assertThat(Reading.of(text).edges())
        .containsExactlyInAnyOrder("r", "r>a:1.5", "r>b c:2", "a>d:3");
  }

  @Test
  void readsNothingAsAnEmptyForest() throws IOException {
    assertThat(Reading.of("").edges()).isEmpty();
    assertThat(Reading.of("# nothing\nparent child\n").edges()).isEmpty();
  }

  @Test
  void keepsNamesAsText() throws IOException {
    Reading reading = Reading.of("1 01\n1 1.0\n01 C#\nC# O'Hara\n1 \"5\"\"\"\n1 6\"");
    assertThat(reading.edges())
        .containsExactly("1", "1>01:1", "1>1.0:1", "01>C#:1", "C#>O'Hara:1", "1>5\":1", "1>6\":1");
    assertThat(reading.notes()).isEmpty();
  }

  @Test
  void findsAnAccentedNameHoweverItIsComposed() throws IOException {
    Reading reading = Reading.of("Zo\u00eb Bu\u0308ro");
    assertThat(reading.find("Zoe\u0308")).isZero();
    assertThat(reading.find("B\u00fcro")).isOne();
  }

  @Test
  void numbersVerticesAsTheirNamesDoIfThoseAreARun() throws IOException {
    Reading run = Reading.of("parent child length value\n7 5 2 50\n5 6 3 60\n");
    assertThat(run.edges()).containsExactly("7>5:2", "5>6:3", "7");
    assertThat(run.file().values().toLongs()).containsExactly(50, 60, 0);
    assertThat(Stream.of("5", "7", "4", "8", "05", "x").map(run::find))
        .containsExactly(0, 2, -1, -1, -1, -1);
    assertThat(Reading.of("7 5\n5 4\n").edges()).containsExactly("7", "7>5:1", "5>4:1");
    assertThat(Reading.of("1 0\n0 x\n").edges()).containsExactly("1", "1>0:1", "0>x:1");
  }

  @Test
  void keepsWholeLengthsExact() throws IOException {
    assertThat(Reading.of("a b 9007199254740993").file().lengths().toLongs())
        .containsExactly(0, 9007199254740993L);
  }

  @Test
  void takesAHashBelowAHeaderAsPartOfAName() throws IOException {
    assertThat(Reading.of("parent,child\n#a,b\n# c,d\n").edges()).containsOnly("#a", "#a>b:1");
  }

  @Test
  void readsTheWaysThatDataFramesSayNoParent() throws IOException {
    assertThat(Reading.of("id,parent\n1,NA\n2,1.0\n3,-1.0\n4,0\n5,5\n").edges())
        .containsExactly("1", "1>2:1", "3", "4", "5");
    assertThat(Reading.of("id,parent\nNA,\nCA,NA\n0,CA\n1,0\n").edges())
        .containsExactly("NA", "NA>CA:1", "CA>0:1", "0>1:1");
    assertThat(Reading.of("parent,child\n0,1\n").edges()).containsOnly("0", "0>1:1");
  }

  @Test
  void readsValuesOfRootsAndOthers() throws IOException {
    assertThat(Reading.of("id,parent,value\na,,10\nb,a,\nc,a,-3\n").file().values().toLongs())
        .containsExactly(10, 0, -3);
  }

  @Test
  void notesEveryGuess() throws IOException {
    assertNote("a r\nb r\n", "f:2: note:", "CHILD PARENT");
    assertNote("a b\nc b\na d\n", "f:2: note:", "no direction", "--root");
    assertNote("up down\na b\n", "f:1: note:", "'up'", "header");
    assertNote("a b tall\nb c 2\n", "f:1: note:", "'tall'", "header");
    assertNote("a b 2\nb c\n", "f:2: warning:", "the rest get 1");
    assertNote("a b\nb c\nd\n", "f:3: warning:", "'d'", "root");
    assertNote("from,to,rating\na,b,4\n", "f:1: note:", "'rating'");
    assertNote("Staff\nparent,child\na,b\n", "f:2: note:", "title");
    assertNote("id,parent\na,\nb,ghost\n", "f:3: warning:", "'ghost'");
    assertNote("id,parent\na,NULL\n", "f:2: note:", "'NULL'");
    assertNote("from,to\na,b\nNULL,a\n", "f:3: note:", "'NULL' is read as a name");
    assertNote("from;to;cost\na;b;1.200\n", "f:2: note:", "1200");
  }

  @Test
  void refusesWhatIsNoForest() {
    assertThat(Reading.errorOf("r x\na b\nb c\nc a\n")).contains("f:4:", "'c'", "cycle");
    assertThat(Reading.errorOf("parent child\na b\nb a\n")).contains("f:3:", "'b'", "cycle");
    assertThat(Reading.errorOf("a b\nb c\na b\n")).contains("f:3:", "line 1");
    assertThat(Reading.errorOf("parent child\na c\nb c\n"))
        .contains("f:3:", "'c' has two parents", "line 2");
    assertThat(Reading.errorOf("a a\nb b\na b\n")).contains("f:2:", "root");
  }

  @Test
  void refusesRowsThatItCannotRead() {
    assertThat(Reading.errorOf("a b 1\nb c tall\n")).contains("f:2:", "'tall'");
    assertThat(Reading.errorOf("a b NaN\nb c 1\n")).contains("f:1:", "'NaN'");
    assertThat(Reading.errorOf("a b 9223372036854775808\n")).contains("f:1:", "overflow");
    assertThat(Reading.errorOf("a b 1 2\n")).contains("f:1:", "'2'");
    assertThat(Reading.errorOf("parent,child,length\nr,a,1,5\n")).contains("f:2:", "header");
    assertThat(Reading.errorOf("parent,child\nr,\n")).contains("f:2:", "'child'");
    assertThat(Reading.errorOf("parent,manager,id\n")).contains("f:1:", "'parent'", "'manager'");
    assertThat(Reading.errorOf("a b\nc,d\n")).contains("f:2:", "separator");
    assertThat(Reading.errorOf("a,b\nc d\n")).contains("f:2:", "separator");
    assertThat(Reading.errorOf("a\tb\nb c\n")).contains("f:2:", "separator");
    assertThat(Reading.errorOf("a|b\n")).contains("f:1:", "separator");
    assertThat(Reading.errorOf("a b\n\"c d\n")).contains("f:2:", "closing quote");
    assertThat(Reading.errorOf("a \"b\nb\" c\n")).contains("f:1:", "line end");
    assertThat(Reading.errorOf("a \"b\"c\n")).contains("f:1:", "'c'");
  }

  @Test
  void rootsShuffledEdgesOfNoDirectionAtTheFirstName() throws IOException {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    List<String> expected = new ArrayList<>(List.of("0", "0>1:1"));
    for (int v = 2; v < 5000; v++) {
      int parent = v - 1 - random.nextInt(Math.min(v, 4));
      rows.add((random.nextBoolean() ? parent + " " + v : v + " " + parent) + " " + v);
      expected.add(parent + ">" + v + ":" + v);
    }
    Collections.shuffle(rows, random);
    assertThat(Reading.of("0 1 1\n" + String.join("\n", rows)).edges().stream().sorted())
        .isEqualTo(expected.stream().sorted().toList());
  }

  private static void assertNote(String text, String... parts) throws IOException {
    assertThat(Reading.of(text).notes()).singleElement().asString().contains(parts);
  }
}
