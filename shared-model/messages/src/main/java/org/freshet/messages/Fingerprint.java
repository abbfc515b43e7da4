package org.freshet.messages;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** The identity of some content: the first 128 bits of the SHA-256 of its JSON. */
public final class Fingerprint {
  private static final int BYTES = 16;

  private Fingerprint() {}

  /** The fingerprint of these parts in this order, in hexadecimal. */
  public static String of(Object... parts) {
    return HexFormat.of().formatHex(digest(parts), 0, BYTES);
  }

  /** A random seed that depends on these parts alone. */
  public static long seed(Object... parts) {
    return ByteBuffer.wrap(digest(parts)).getLong();
  }

  private static byte[] digest(Object... parts) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(Json.write(List.of(parts)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
