package org.freshet.messages.export;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;

/** An export is gzipped lines of JSON: a header, the entries, and a trailer. */
final class ExportFormat {
  static final String NAME = "freshet-export";

  record Header(int schema, String format, Instant exported) {}

  /**
   * The last line.
   *
   * @param sha256 of every line before it, with its line feed
   */
  record Trailer(String sha256) {}

  private ExportFormat() {}

  static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  static Trailer trailer(MessageDigest digest) {
    return new Trailer(HexFormat.of().formatHex(digest.digest()));
  }
}
