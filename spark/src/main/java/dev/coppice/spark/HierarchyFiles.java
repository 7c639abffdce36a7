package dev.coppice.spark;

import dev.coppice.io.ForestFile;
import dev.coppice.io.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/** Reads files on the driver, from its own disk or any other file system that Spark knows. */
final class HierarchyFiles {
  private HierarchyFiles() {}

  static ForestFile read(SparkSession spark, String location, ReadOptions options)
      throws IOException {
    Path path = new Path(location);
    FileSystem system = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
    if (isLocal(system)) { // so that a taxonomy's other files are found beside it
      return ForestFile.read(local(path), options);
    }
    try (InputStream in = system.open(path)) {
      return ForestFile.read(in, location, options);
    }
  }

  static ForestFile withValues(
      SparkSession spark, ForestFile file, String location, ReadOptions options)
      throws IOException {
    Path path = new Path(location);
    FileSystem system = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
    if (isLocal(system)) {
      return file.withValues(local(path), options);
    }
    java.nio.file.Path copy = Files.createTempFile("coppice-", "-" + path.getName());
    try (InputStream in = system.open(path)) {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      return file.withValues(copy, options);
    } finally {
      Files.delete(copy);
    }
  }

  private static boolean isLocal(FileSystem system) {
    return "file".equals(system.getUri().getScheme());
  }

  private static java.nio.file.Path local(Path path) {
    return new java.io.File(path.toUri().getPath()).toPath();
  }
}
