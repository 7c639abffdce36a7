package dev.coppice.cli.graph;

import static dev.coppice.cli.script.Syntax.CHANGE;
import static dev.coppice.cli.script.Syntax.QUERY;

import dev.coppice.cli.script.Syntax;

/** The commands of {@code coppice graph}: what each is called, takes and does. */
enum GraphCommand implements Syntax.Owner {
  VERTEX(CHANGE, "A", "adds a vertex, unless A exists"),
  LINK(CHANGE, "A B [W]", "adds an edge of weight W, and any vertex that is new"),
  CUT(CHANGE, "A B [W]", "removes the newest edge between them, or the newest of weight W"),
  REMOVE(CHANGE, "A", "removes a vertex and its edges"),
  CONNECTED(QUERY, "A B", "whether a path joins them"),
  COMPONENTS(QUERY, "", "the number of components"),
  COMPONENT(QUERY, "A", "the vertices of A's component"),
  COMPONENT_SIZE(QUERY, "A", "their number"),
  COMPONENT_SUM(QUERY, "A", "the sum of their values"),
  GET(QUERY, "A", "A's value"),
  SET(CHANGE, "A X", "sets A's value to X"),
  ADD(CHANGE, "A X", "adds X to A's value"),
  CHECKPOINT(CHANGE, "", "remembers the state; checkpoints nest"),
  ROLLBACK(CHANGE, "", "returns to the latest checkpoint, and drops it"),
  COMMIT(CHANGE, "", "drops the latest checkpoint, and keeps the changes"),
  LOST(QUERY, "A", "the vertices that were with A at the latest checkpoint, and are not now"),
  BRIDGES(QUERY, "", "the number of edges whose loss would split a component"),
  BRIDGE_ENDS(QUERY, "", "both ends of each bridge, the oldest edge first"),
  IS_BRIDGE(QUERY, "A B", "whether the edge between them is a bridge"),
  TWO_EDGE_CONNECTED(QUERY, "A B", "whether they stay connected whichever one edge is lost"),
  IS_ARTICULATION(QUERY, "A", "whether losing A splits its component"),
  ARTICULATIONS(QUERY, "", "the vertices whose loss would split a component"),
  MSF_WEIGHT(QUERY, "", "the weight of a minimum spanning forest"),
  BOTTLENECK(QUERY, "A B", "the least possible heaviest edge on a path between them"),
  SAVE(CHANGE, "FILE", "saves the graph now, as --output would"),
  HELP(QUERY, "[COMMAND]", "lists the commands, or explains one");

  @SuppressWarnings("ImmutableEnumChecker") // it holds only strings and numbers
  private final Syntax syntax;

  GraphCommand(boolean isChange, String parameters, String meaning) {
    syntax = Syntax.of(this, isChange, parameters, meaning);
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }
}
