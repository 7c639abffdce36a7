import org.jspecify.annotations.NullMarked;

/** Reads and writes forests and graphs, and reads flow problems. */
@NullMarked
@SuppressWarnings("module") // The command is compiled after this module.
module dev.coppice.io {
  requires static dev.coppice.core; // for .coppice files only
  requires static java.xml;
  requires static org.apache.commons.compress;
  requires static org.dhatim.fastexcel.reader;
  requires static org.jspecify; // not transitive, so that users compile without its jar

  exports dev.coppice.io;
  exports dev.coppice.io.names to
      dev.coppice.cli;
  exports dev.coppice.io.text to
      dev.coppice.cli;
}
