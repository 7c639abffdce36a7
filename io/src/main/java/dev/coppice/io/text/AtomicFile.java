package dev.coppice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file beside its place, and moves it there once it is whole. */
public final class AtomicFile {
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) throws IOException {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        write(Files.newOutputStream(file), file, content); // a pipe or a device cannot be replaced
      } else {
        replace(file, content);
      }
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": cannot write: there is no such folder", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": cannot write: no permission", e);
    } catch (IOException e) {
      throw new IOException(file + ": cannot write: " + e.getMessage(), e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft =
        target.resolveSibling(
            ".coppice-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    Files.createFile(draft);
    try {
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      write(Files.newOutputStream(draft), file, content);
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void write(OutputStream raw, Path file, Content content) throws IOException {
    boolean isPacked = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try (raw;
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(isPacked ? new GZIPOutputStream(raw) : raw, UTF_8))) {
      content.writeTo(out);
    }
  }
}
