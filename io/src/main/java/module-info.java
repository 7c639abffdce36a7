import org.jspecify.annotations.NullMarked;

/** Reads forests from edge lists, Newick and the NCBI taxonomy, for the command. */
@NullMarked
@SuppressWarnings("module") // The command is compiled after this module.
module dev.coppice.io {
  requires static transitive org.jspecify;

  exports dev.coppice.io to
      dev.coppice.cli;
  exports dev.coppice.io.text to
      dev.coppice.cli;
}
