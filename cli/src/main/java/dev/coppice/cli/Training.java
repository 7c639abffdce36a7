package dev.coppice.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The run from which the launcher has the JVM learn which classes to archive. */
public final class Training {
  /** Enough to fill the backlog, so that its thread is started too. */
  private static final int DISTANCES = 9000;

  private static final int PAIRS = 1000;

  private Training() {}

  /** Takes the start of the names of its scratch files. */
  public static void main(String[] arguments) throws IOException {
    System.exit(run(arguments[0], Streams.ofProcess()));
  }

  static int run(String prefix, Streams streams) throws IOException {
    StringBuilder clades = new StringBuilder("(root:1");
    for (int i = 0; i < PAIRS; i++) {
      clades.append(",(a").append(i).append(":0.125,b").append(i).append(":0.5):1.25");
    }
    StringBuilder distances = new StringBuilder("lca a0 b0\n");
    for (int i = 0; i < DISTANCES; i++) {
      distances.append("distance a").append(i % PAIRS).append(" b").append(i % 7).append('\n');
    }
    String newick = write(prefix + ".nwk", clades + ");\n");
    String questions = write(prefix + ".questions", distances.toString());
    String tips = write(prefix + ".tips", "a0\nb0\na1\n");
    String table =
        write(prefix + ".csv", "staff_no,name,boss_no,length\na,A,,\nb,B,a,2\nc,C,b,3\n");
    String values = write(prefix + ".values", "a 1\nb 2\n");
    String script =
        write(
            prefix + ".txt",
            """
            lca b c
            distance a c
            path a c
            path-add a c 1
            path-max a c
            subtree-sum b
            move c a
            depth c
            """);
    String[][] runs = {
      {"tree", newick, questions},
      {"tree", table, "-e", "path-sum a c", "-e", "move c a", "-e", "path-sum a c"},
      {"tree", table, script, "--values", values, "--stats"},
      {"prune", newick, "--keep", tips},
      {"matrix", newick, "--tips", tips},
      {"totals", table, "--values", values},
      {"lca", newick, write(prefix + ".tsv", "r\ta0,b0\n")}
    };
    int status = 0;
    for (String[] arguments : runs) {
      status |= Main.run(arguments, streams);
    }
    return status;
  }

  private static String write(String file, String text) throws IOException {
    return Files.writeString(Path.of(file), text).toString();
  }
}
