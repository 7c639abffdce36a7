package dev.coppice.cli.jobs;

import java.io.IOException;

/** What a subcommand has left to do once its forest or graph is loaded. */
public interface Job {
  /** Reads whatever input there is, and adds the parts of the output in their order. */
  void run(Pipeline out) throws IOException;
}
