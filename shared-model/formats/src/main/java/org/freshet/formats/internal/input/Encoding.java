package org.freshet.formats.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a file's bytes spell text. What is not Unicode is taken for Windows-1252: digits and dates
 * are the same in every code page, so a wrong guess can only garble a name.
 */
record Encoding(Charset charset, int markLength) {
  static Encoding of(byte[] head) {
    String raw = new String(head, StandardCharsets.ISO_8859_1);
    if (raw.startsWith("\357\273\277")) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    }
    if (raw.startsWith("\377\376")) {
      return new Encoding(StandardCharsets.UTF_16LE, 2);
    }
    if (raw.startsWith("\376\377")) {
      return new Encoding(StandardCharsets.UTF_16BE, 2);
    }
    if (mostlyZero(head, 1)) {
      return new Encoding(StandardCharsets.UTF_16LE, 0);
    }
    if (mostlyZero(head, 0)) {
      return new Encoding(StandardCharsets.UTF_16BE, 0);
    }
    return new Encoding(isUtf8(head) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"), 0);
  }

  private static boolean mostlyZero(byte[] head, int parity) {
    int zeros = 0;
    for (int i = parity; i < head.length; i += 2) {
      zeros += head[i] == 0 ? 1 : 0;
    }
    return zeros > head.length / 4;
  }

  /**
   * Whether most of what is not ASCII is valid UTF-8: a file edited twice may have a stray byte.
   */
  private static boolean isUtf8(byte[] head) {
    String text = new String(head, StandardCharsets.UTF_8);
    long invalid = text.chars().filter(c -> c == 0xfffd).count();
    return 2 * invalid <= text.chars().filter(c -> c > 0x7f).count();
  }

  String decode(byte[] head) {
    return new String(head, markLength, head.length - markLength, charset);
  }

  Reader reader(InputStream stream) throws IOException {
    stream.readNBytes(markLength);
    return charset.name().startsWith("UTF-16")
        ? new InputStreamReader(stream, charset)
        : new MixedTextReader(stream);
  }
}
