import org.jspecify.annotations.NullMarked;

/** Coppice's structures from JGraphT's graphs, and behind its interfaces. */
@NullMarked
module dev.coppice.jgrapht {
  requires static org.jspecify;
  requires transitive dev.coppice.core;
  requires transitive org.jgrapht.core;

  exports dev.coppice.jgrapht;
}
