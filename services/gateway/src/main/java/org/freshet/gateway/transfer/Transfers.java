package org.freshet.gateway.transfer;

import jakarta.inject.Singleton;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.freshet.gateway.limit.Limits;
import org.freshet.gateway.view.Unavailable;
import org.freshet.messages.export.ExportWriter;

/** Runs one export or import at a time, each through a temporary file. */
@Singleton
final class Transfers {
  private final Semaphore turn = new Semaphore(1);
  private final Holdings holdings;
  private final Importing importing;
  private final int maxGigabytes;

  private interface Work<R> {
    R on(Path file) throws IOException;
  }

  Transfers(Holdings holdings, Importing importing, Limits limits) {
    this.holdings = holdings;
    this.importing = importing;
    this.maxGigabytes = limits.importGigabytes();
  }

  /**
   * The export is whole before its first byte is sent, so a failure is an error and not a stump.
   */
  InputStream export() throws IOException {
    return alone(
        file -> {
          try (OutputStream out = Files.newOutputStream(file)) {
            ExportWriter writer = new ExportWriter(out, Instant.now());
            holdings.forEach(writer::add);
            writer.finish();
          }
          return Files.newInputStream(file);
        });
  }

  Importing.ImportReceipt restore(InputStream body, Optional<Preference> preference)
      throws IOException {
    return alone(
        file -> {
          spool(body, file);
          return importing.run(file, preference);
        });
  }

  private void spool(InputStream body, Path file) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long room = (long) maxGigabytes << 30;
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
        room -= read;
        if (room < 0) {
          throw new ClientErrorException(
              "the export is over " + maxGigabytes + " GB (freshet.limits.import-gigabytes)",
              Response.Status.REQUEST_ENTITY_TOO_LARGE);
        }
        out.write(buffer, 0, read);
      }
    }
  }

  /** A stream that is open on the file outlives its deletion. */
  private <R> R alone(Work<R> work) throws IOException {
    if (!turn.tryAcquire()) {
      throw new Unavailable("another export or import is running");
    }
    try {
      Path file = Files.createTempFile("freshet-transfer", ".jsonl.gz");
      try {
        return work.on(file);
      } finally {
        Files.delete(file);
      }
    } finally {
      turn.release();
    }
  }
}
