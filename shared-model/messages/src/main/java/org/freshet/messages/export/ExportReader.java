package org.freshet.messages.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;

/**
 * Reads an export, one line in memory at a time. Damage may show only at the end, so whoever acts
 * on the entries calls {@link #verify} first.
 */
public final class ExportReader implements AutoCloseable {
  /** Several times what one Kafka message holds. */
  private static final int MAX_LINE_BYTES = 4 << 20;

  private static final String QUOTED_NAME = '"' + ExportFormat.NAME + '"';
  private static final byte[] TRAILER = "{\"sha256\":".getBytes(UTF_8);

  /** What a sound export holds. */
  public record Contents(Instant exported, ExportCounts counts) {}

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final MessageDigest digest = ExportFormat.digest();
  private int position;
  private int filled;
  private long lines;

  private ExportReader(Path file) throws IOException {
    InputStream raw = Files.newInputStream(file);
    try {
      in = new GZIPInputStream(raw, buffer.length);
    } catch (ZipException | EOFException e) {
      raw.close();
      throw new BadInputException("this is not a Freshet export, which is compressed with gzip", e);
    }
  }

  /** Whether a file starts as an export does. */
  public static boolean isExport(Path file) throws IOException {
    try (ExportReader reader = new ExportReader(file)) {
      return new String(reader.line(), UTF_8).contains(QUOTED_NAME);
    } catch (BadInputException | EOFException | ZipException e) {
      return false;
    }
  }

  /** Checks the whole file and every message in it. */
  public static Contents verify(Path file) throws IOException {
    ExportCounts.Tally tally = new ExportCounts.Tally();
    Instant exported =
        read(
            file,
            entry -> {
              entry.check();
              tally.add(entry);
            });
    return new Contents(exported, tally.counts());
  }

  /** Visits the entries in order, and gives the time of the export. */
  public static Instant read(Path file, Consumer<ExportEntry> visitor) throws IOException {
    try (ExportReader reader = new ExportReader(file)) {
      Instant exported = reader.header().exported();
      reader.entries(visitor);
      return exported;
    } catch (EOFException e) {
      throw new BadInputException("the export is cut short", e);
    } catch (ZipException e) {
      throw new BadInputException("the export is damaged: " + e.getMessage(), e);
    }
  }

  private ExportFormat.Header header() throws IOException {
    byte[] line = line();
    if (!new String(line, UTF_8).contains(QUOTED_NAME)) {
      throw new BadInputException("this is not a Freshet export: it does not start as one does");
    }
    digest.update(line);
    return Json.read(line, ExportFormat.Header.class);
  }

  private void entries(Consumer<ExportEntry> visitor) throws IOException {
    byte[] line = line();
    while (!isTrailer(line)) {
      digest.update(line);
      try {
        visitor.accept(Json.read(line, ExportEntry.class));
      } catch (BadInputException e) {
        throw new BadInputException(
            "the export cannot be used, at line " + lines + ": " + e.getMessage(), e);
      }
      line = line();
    }
    if (!Json.read(line, ExportFormat.Trailer.class).equals(ExportFormat.trailer(digest))) {
      throw damaged("the checksum is not that of the lines before it");
    }
    if (position < filled || in.read() >= 0) {
      throw damaged("more follows the end");
    }
  }

  private static boolean isTrailer(byte[] line) {
    return Arrays.equals(
        line, 0, Math.min(line.length, TRAILER.length), TRAILER, 0, TRAILER.length);
  }

  /** The next line, with its line feed. */
  private byte[] line() throws IOException {
    lines++;
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (line.size() <= MAX_LINE_BYTES) {
      if (position == filled) {
        position = 0;
        filled = in.read(buffer);
        if (filled < 0) {
          throw new EOFException();
        }
      }
      int from = position;
      boolean ended = false;
      while (position < filled && !ended) {
        ended = buffer[position++] == '\n';
      }
      line.write(buffer, from, position - from);
      if (ended) {
        return line.toByteArray();
      }
    }
    throw damaged("it is longer than any message");
  }

  private BadInputException damaged(String cause) {
    return new BadInputException("the export is damaged at line " + lines + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
