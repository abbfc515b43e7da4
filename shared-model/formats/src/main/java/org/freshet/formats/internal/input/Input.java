package org.freshet.formats.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.freshet.statistics.BadInputException;

/**
 * A file's content, which can be read more than once: how a table spells dates and numbers may show
 * only far down.
 */
public final class Input {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int HELD_IN_MEMORY = 4 << 20;

  /** The syntax of a file, told from its first bytes. */
  public enum Syntax {
    WORKBOOK,
    XML,
    JSON,
    TEXT
  }

  /** What is done with an input. */
  public interface Task<T> {
    T apply(Input input) throws IOException;
  }

  private interface Bytes {
    InputStream open() throws IOException;
  }

  private final String name;
  private final Bytes bytes;
  private final boolean gzip;
  private final byte[] head;
  private final Encoding encoding;

  private Input(String name, Bytes bytes) throws IOException {
    this.name = name;
    this.bytes = bytes;
    try (InputStream start = bytes.open()) {
      gzip = start.read() == 0x1f && start.read() == 0x8b;
    }
    try (InputStream start = open()) {
      head = start.readNBytes(HEAD_BYTES);
      if (gzip) {
        // Inflating is many times quicker than parsing, so learn the size first.
        start.transferTo(OutputStream.nullOutputStream());
      }
    }
    encoding = Encoding.of(head);
  }

  /** Runs a task on a file. Every refusal gains the file's name. */
  public static <T> T read(Path file, Task<T> task) {
    String name = file.toString();
    return refusing(
        name,
        () -> {
          if (Files.isDirectory(file)) {
            throw new BadInputException("this is a folder; name a file in it");
          }
          if (!Files.isRegularFile(file)) {
            try (InputStream pipe = Files.newInputStream(file)) {
              return spooled(pipe, name, task);
            }
          }
          if (Files.size(file) > Limits.BYTES) {
            throw Limits.exceeded(Limits.BYTES >> 20, "MiB");
          }
          return task.apply(new Input(name, () -> Files.newInputStream(file)));
        });
  }

  /** Runs a task on a stream, which is read to its end and left open. */
  public static <T> T read(InputStream stream, String name, Task<T> task) {
    return refusing(name, () -> spooled(stream, name, task));
  }

  private static <T> T spooled(InputStream stream, String name, Task<T> task) throws IOException {
    InputStream bounded = new BoundedStream(stream, Limits.BYTES);
    byte[] start = bounded.readNBytes(HELD_IN_MEMORY);
    if (start.length < HELD_IN_MEMORY) {
      return task.apply(new Input(name, () -> new ByteArrayInputStream(start)));
    }
    Path spool = Files.createTempFile("freshet-", ".upload");
    try {
      try (OutputStream out = Files.newOutputStream(spool)) {
        out.write(start);
        bounded.transferTo(out);
      }
      return task.apply(new Input(name, () -> Files.newInputStream(spool)));
    } finally {
      Files.deleteIfExists(spool);
    }
  }

  private interface Attempt<T> {
    T run() throws IOException;
  }

  private static <T> T refusing(String name, Attempt<T> attempt) {
    try {
      return attempt.run();
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    } catch (NoSuchFileException e) {
      throw new BadInputException(name + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(name + ": no permission to read it", e);
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw unreadable(name, Objects.requireNonNull(e.getCause()));
    }
  }

  private static BadInputException unreadable(String name, IOException cause) {
    String reason = Objects.requireNonNullElse(cause.getMessage(), "it ends too soon");
    return new BadInputException(name + ": could not be read to its end: " + reason, cause);
  }

  /** The file's name without its folder and extensions. */
  public String stem() {
    return name.replaceFirst("(?s)^.*[/\\\\]", "")
        .replaceFirst("(?i)\\.gz$", "")
        .replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,6}$", "");
  }

  /** The syntax of the content. Refuses what is empty, or of a kind that holds no readings. */
  public Syntax syntax() {
    String raw = new String(head, StandardCharsets.ISO_8859_1);
    if (raw.startsWith("PK\3\4")) {
      return Syntax.WORKBOOK;
    }
    if (raw.startsWith("\320\317\21\340")) {
      throw new BadInputException(
          "this is an old (.xls) or encrypted workbook; save it as .xlsx or CSV");
    }
    String text = encoding.decode(head).strip();
    if (text.isEmpty() && head.length < HEAD_BYTES) {
      throw new BadInputException("the file is empty");
    }
    if (raw.startsWith("%PDF")
        || text.chars().filter(Input::isBinary).count() > 4 + text.length() / 25) {
      throw new BadInputException("this is not text, a workbook (.xlsx) or a gzip of either");
    }
    if (text.startsWith("<")) {
      return Syntax.XML;
    }
    return text.matches("(?s)(\\{|\\[\\s*[{\\]]).*") ? Syntax.JSON : Syntax.TEXT;
  }

  private static boolean isBinary(int c) {
    return c < '\t' || (c > '\r' && c < 0x1b);
  }

  /** The content as text, without its byte-order mark. */
  public Reader text() throws IOException {
    return encoding.reader(open());
  }

  Encoding encoding() {
    return encoding;
  }

  InputStream open() throws IOException {
    InputStream raw = bytes.open();
    try {
      return new BoundedStream(gzip ? new GZIPInputStream(raw, HEAD_BYTES) : raw, Limits.BYTES);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }
}
