import org.jspecify.annotations.NullMarked;

/** The page that {@code coppice draw} writes. */
@NullMarked
@SuppressWarnings("module") // The command is compiled after this module.
module dev.coppice.draw {
  requires com.google.gson;
  requires dev.coppice.core;
  requires static org.jspecify;

  exports dev.coppice.draw to
      dev.coppice.cli;

  opens dev.coppice.draw to
      com.google.gson;
}
