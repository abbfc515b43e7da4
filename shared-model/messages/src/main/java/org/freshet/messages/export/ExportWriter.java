package org.freshet.messages.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.freshet.messages.Json;

/** Writes an export. One that is not finished has no trailer, and so can never be imported. */
public final class ExportWriter {
  private final GZIPOutputStream out;
  private final MessageDigest digest = ExportFormat.digest();

  public ExportWriter(OutputStream stream, Instant exported) throws IOException {
    out = new GZIPOutputStream(stream, 1 << 16);
    line(new ExportFormat.Header(Json.SCHEMA, ExportFormat.NAME, exported));
  }

  public void add(ExportEntry entry) {
    line(entry);
  }

  /** Writes the trailer, and closes the stream. */
  public void finish() throws IOException {
    line(ExportFormat.trailer(digest));
    out.close();
  }

  private void line(Object document) {
    byte[] json = Json.write(document);
    byte[] line = Arrays.copyOf(json, json.length + 1);
    line[json.length] = '\n';
    digest.update(line);
    try {
      out.write(line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
