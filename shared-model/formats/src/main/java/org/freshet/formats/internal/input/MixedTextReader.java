package org.freshet.formats.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Reads UTF-8, and any byte that is none as Windows-1252. That serves files in either, and those
 * that were edited in both.
 */
final class MixedTextReader extends Reader {
  private static final int BUFFER = 1 << 14;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final InputStream source;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);

  /** As long as the bytes, so that it cannot overflow. */
  private final CharBuffer text = CharBuffer.allocate(BUFFER).flip();

  private boolean ended;

  MixedTextReader(InputStream source) {
    this.source = source;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!text.hasRemaining() && !ended) {
      decodeMore();
    }
    if (!text.hasRemaining()) {
      return -1;
    }
    int count = Math.min(length, text.remaining());
    text.get(buffer, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    bytes.put(source.readNBytes(bytes.remaining()));
    ended = bytes.hasRemaining();
    bytes.flip();
    text.clear();
    for (CoderResult result = utf8.decode(bytes, text, ended);
        result.isError();
        result = utf8.decode(bytes, text, ended)) {
      text.put(new String(new byte[] {bytes.get()}, WINDOWS));
    }
    bytes.compact();
    text.flip();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
