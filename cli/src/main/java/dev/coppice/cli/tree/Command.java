package dev.coppice.cli.tree;

import static dev.coppice.cli.tree.Command.Kind.CHANGE;
import static dev.coppice.cli.tree.Command.Kind.QUERY;

import java.util.Locale;

/** The commands of {@code coppice tree}: what each is called, takes and does. */
enum Command {
  LCA(QUERY, "A B...", "the lowest common ancestor of all those named"),
  DISTANCE(QUERY, "A B", "the sum of the lengths on the path"),
  HOPS(QUERY, "A B", "the number of edges on the path"),
  DEPTH(QUERY, "A", "the number of edges up to the root"),
  PARENT(QUERY, "A", "the vertex above A"),
  ROOT(QUERY, "A", "the root of A's tree"),
  SIZE(QUERY, "A", "the number of vertices in A's subtree"),
  ANCESTOR(QUERY, "A K", "the vertex K edges above A"),
  JUMP(QUERY, "A B K", "the vertex K edges from A toward B"),
  PATH(QUERY, "A B", "the path's vertices, in order"),
  CONNECTED(QUERY, "A B", "whether there is a path"),
  GET(QUERY, "A", "A's value"),
  SET(CHANGE, "A X", "sets A's value to X"),
  ADD(CHANGE, "A X", "adds X to A's value"),
  PATH_SUM(QUERY, "A B", "the sum of the values on the path"),
  PATH_MIN(QUERY, "A B", "the least value on the path"),
  PATH_MAX(QUERY, "A B", "the greatest value on the path"),
  PATH_ADD(CHANGE, "A B X", "adds X to each value on the path"),
  PATH_SET(CHANGE, "A B X", "sets each value on the path to X"),
  SUBTREE_SUM(QUERY, "A", "the sum of the values in A's subtree"),
  SUBTREE_MIN(QUERY, "A", "the least value in A's subtree"),
  SUBTREE_MAX(QUERY, "A", "the greatest value in A's subtree"),
  SUBTREE_ADD(CHANGE, "A X", "adds X to each value in A's subtree"),
  SUBTREE_SET(CHANGE, "A X", "sets each value in A's subtree to X"),
  SET_LENGTH(CHANGE, "A B X", "sets the length of the edge between A and B"),
  EDGE_MIN(QUERY, "A B", "the least length on the path"),
  EDGE_MAX(QUERY, "A B", "the greatest length on the path");

  /** A query prints one line, and a change prints nothing. */
  enum Kind {
    QUERY,
    CHANGE
  }

  private final Kind kind;
  private final String parameters;
  private final String meaning;
  private final int fewestArguments;
  private final int mostArguments;

  Command(Kind kind, String parameters, String meaning) {
    this.kind = kind;
    this.parameters = parameters;
    this.meaning = meaning;
    fewestArguments = parameters.split(" ", -1).length;
    mostArguments = parameters.endsWith("...") ? Integer.MAX_VALUE : fewestArguments;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String usage() {
    return word() + " " + parameters;
  }

  String meaning() {
    return meaning;
  }

  boolean isChange() {
    return kind == CHANGE;
  }

  int fewestArguments() {
    return fewestArguments;
  }

  int mostArguments() {
    return mostArguments;
  }
}
