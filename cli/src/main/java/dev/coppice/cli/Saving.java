package dev.coppice.cli;

import dev.coppice.cli.script.CommandException;
import dev.coppice.io.text.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A save that is due. However the run ends, it has happened or the user is told. */
final class Saving implements AutoCloseable {
  private static final int MOST_LISTED = 5;
  private static final String STOPPED = "the run was told to stop";

  private final Path file;
  private final Consumer<String> messages;
  private final Thread hook = new Thread(this::stop, "coppice-stop");
  private final CountDownLatch accountedFor = new CountDownLatch(1);
  private volatile boolean hasBegun;
  private volatile boolean isStopped;

  Saving(Path file, Consumer<String> messages) {
    this.file = file;
    this.messages = messages;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  Path file() {
    return file;
  }

  /** Refuses to replace a file that holds things which the save would not write back. */
  void protect(Path other, List<String> omissions) throws IOException {
    if (omissions.isEmpty() || !replaces(other)) {
      return;
    }
    int more = omissions.size() - MOST_LISTED;
    accountedFor.countDown();
    throw new CommandException(
        "%s: not written, as that would lose %s%s; name another file, or give --overwrite"
            .formatted(
                file,
                String.join(", ", omissions.stream().limit(MOST_LISTED).toList()),
                more > 0 ? " and " + more + " more" : ""));
  }

  /** Tells whether the save would replace a file, by whatever path or link. */
  private boolean replaces(Path other) throws IOException {
    return Files.isRegularFile(other)
        && AtomicFile.wouldReplace(file)
        && Files.isSameFile(file, other);
  }

  /** Refuses to replace the files that a taxonomy reads only when they are needed. */
  void protectTaxonomyBeside(Path nodes) throws IOException {
    for (String name : List.of("names.dmp", "merged.dmp", "delnodes.dmp")) {
      protect(nodes.resolveSibling(name), List.of("the taxonomy's " + name));
      protect(nodes.resolveSibling(name + ".gz"), List.of("the taxonomy's " + name));
    }
  }

  /** Writes something to a file. */
  interface Saver {
    void save(Path file) throws IOException;
  }

  void save(Saver saver) throws IOException {
    hasBegun = true;
    try {
      saver.save(file);
    } catch (IOException | CommandException e) {
      if (isStopped) {
        giveUp(STOPPED); // as the process may end before the exception is shown
      }
      accountedFor.countDown(); // by its own message
      throw e;
    }
    accountedFor.countDown();
  }

  /** Says why there is no save, unless there has been one or that has been said. */
  synchronized void giveUp(String reason) {
    if (accountedFor.getCount() > 0) {
      accountedFor.countDown();
      messages.accept(file + ": not written, as " + reason);
    }
  }

  @Override
  public void close() {
    giveUp("the run could not go on");
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running.
    }
  }

  private void stop() {
    isStopped = true;
    AtomicFile.abandonAll();
    try {
      // A save that has just put its file in place needs a moment to say so.
      if (hasBegun && accountedFor.await(1, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    giveUp(STOPPED);
  }
}
