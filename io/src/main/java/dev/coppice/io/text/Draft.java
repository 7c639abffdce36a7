package dev.coppice.io.text;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * A file beside its place, which either takes that place or is deleted, even if the process is told
 * to stop. The shutdown hook lasts only as long as the draft, so it keeps no class loader alive.
 */
final class Draft implements Closeable {
  /** How long a program that is stopping in good order has to finish its save. */
  private static final int GRACE_SECONDS = 5;

  private static final Set<Draft> OPEN = ConcurrentHashMap.newKeySet();
  private static volatile boolean isStopping;

  private final Path target;
  private final Path path;
  private final boolean hasOwner; // there is a file to replace, on a system with owners
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread hook = new Thread(this::discardAfterGrace, "coppice-draft");
  private boolean isSettled; // so it is neither to be put in place nor to be deleted

  Draft(Place place) {
    target = place.path();
    path =
        target.resolveSibling(
            ".coppice-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    hasOwner =
        place.kind() == Place.Kind.FILE
            && target.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  /** Deletes all drafts at once, and allows no more. */
  static void discardAll() {
    isStopping = true;
    OPEN.forEach(Draft::discard);
  }

  synchronized OutputStream create() throws IOException {
    OPEN.add(this);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException | SecurityException e) {
      // The save is itself part of a shutdown, or may have no hook. It goes on without one.
    }
    checkWanted();
    if (!hasOwner) {
      return Files.newOutputStream(path, CREATE_NEW, WRITE);
    }
    Files.createFile(
        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    return Files.newOutputStream(path, WRITE);
  }

  /** Puts what has been written in the target's place. */
  void commit() throws IOException {
    try (FileChannel written = FileChannel.open(path, WRITE)) {
      written.force(true);
    } finally {
      checkWanted();
    }
    replaceTarget();
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
      folder.force(true); // so that the new name, too, outlasts a loss of power
    } catch (IOException e) {
      // Some systems open no folder. The file is in place all the same.
    }
  }

  @Override
  public void close() {
    discard();
    OPEN.remove(this);
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException | SecurityException e) {
      // The hook is running, or was never added.
    }
  }

  private synchronized void replaceTarget() throws IOException {
    checkWanted();
    if (!hasOwner) {
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    } else if (!moveAsSameFile()) {
      copyOver();
    }
  }

  /** Fails for a file that has other names, has an owner whom we cannot give one, or is mounted. */
  private boolean moveAsSameFile() throws IOException {
    if (!Files.exists(target)) {
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
      return true;
    }
    Map<String, Object> old = Files.readAttributes(target, "unix:nlink,uid,gid,mode");
    if (old.get("nlink") instanceof Integer names && names > 1) {
      return false;
    }
    try {
      // The mode comes last, as a change of owner clears some of its bits.
      for (String key : new String[] {"uid", "gid", "mode"}) {
        if (!Objects.equals(old.get(key), Files.getAttribute(path, "unix:" + key))) {
          Files.setAttribute(path, "unix:" + key, old.get(key));
        }
      }
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (FileSystemException refused) {
      return false;
    }
  }

  private void copyOver() throws IOException {
    try (FileChannel out = FileChannel.open(target, WRITE)) {
      isSettled = true; // the draft is now the only whole copy
      try {
        out.truncate(Files.copy(path, Channels.newOutputStream(out))).force(true);
      } catch (IOException e) {
        throw new IOException(e.getMessage() + "; all that it should hold is in " + path, e);
      }
      isSettled = false;
    }
  }

  private synchronized void checkWanted() throws IOException {
    if (isSettled || isStopping) {
      throw new IOException("the process was told to stop");
    }
  }

  private void discardAfterGrace() {
    try {
      if (!isStopping && ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    discard();
  }

  private synchronized void discard() {
    try {
      if (!isSettled) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      // Whatever went wrong before this is the thing to report.
    }
    isSettled = true;
    ended.countDown();
  }
}
