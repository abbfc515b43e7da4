package org.freshet.standalone;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;

/**
 * The folder that holds all of a Freshet's data, locked while it runs. Kafka's own lock comes too
 * late: a second broker writes to the metadata log before it meets that lock.
 */
final class DataFolder {
  /** What marks a folder as Freshet's, and the name of its replica in every consumer group. */
  record Identity(int schema, String instance) {}

  private final Path root;
  private final FileLock lock;
  private final Identity identity;

  private DataFolder(Path root, FileLock lock) throws IOException {
    this.root = root;
    this.lock = lock;
    this.identity = identity(root.resolve("freshet.json"));
  }

  static DataFolder open(Path path) throws IOException {
    Path root = path.toAbsolutePath().normalize();
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new BadInputException("--data-dir " + root + " is a file, not a folder");
    }
    Files.createDirectories(root);
    FileChannel file = FileChannel.open(root.resolve("freshet.lock"), CREATE, WRITE);
    FileLock lock = file.tryLock();
    if (lock == null) {
      file.close();
      throw new StartFailure(
          "the data folder "
              + root
              + " is in use by another Freshet; stop that one, or choose another with --data-dir");
    }
    return new DataFolder(root, lock);
  }

  private static Identity identity(Path file) throws IOException {
    if (!Files.exists(file)) {
      Path draft = file.resolveSibling(file.getFileName() + ".new");
      Files.write(draft, Json.write(new Identity(Json.SCHEMA, UUID.randomUUID().toString())));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
    try {
      return Json.read(Files.readAllBytes(file), Identity.class);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  Path root() {
    return root;
  }

  String instance() {
    return identity.instance();
  }

  Path kafka() {
    return root.resolve("kafka");
  }

  /** Local state is true of one Kafka cluster only, so each cluster has its own. */
  Path state(String clusterId) {
    return root.resolve("state").resolve(clusterId.replaceAll("[^\\w-]", "_"));
  }

  Path log() {
    return root.resolve("freshet.log");
  }

  void unlock() throws IOException {
    lock.channel().close();
  }
}
