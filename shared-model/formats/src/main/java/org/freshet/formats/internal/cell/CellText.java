package org.freshet.formats.internal.cell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A cell's text without the marks of the program that saved it. */
public final class CellText {
  /** Characters kept of a cell or field. Only a remark is longer. */
  private static final int KEPT_LENGTH = 2_000;

  private static final int QUOTED_LENGTH = 60;
  private static final int LISTED = 12;

  private CellText() {}

  /** Trims, and turns full-width forms, typographic minuses and every kind of space into ASCII. */
  public static String clean(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) < ' ' || raw.charAt(i) > '~') {
        char[] text = Normalizer.normalize(raw, Normalizer.Form.NFC).toCharArray();
        for (int j = 0; j < text.length; j++) {
          text[j] = plain(text[j]);
        }
        return new String(text).strip();
      }
    }
    return raw.strip();
  }

  private static char plain(char c) {
    if (c >= 0xff01 && c <= 0xff5e) {
      return (char) (c - 0xff01 + '!');
    }
    if (Character.isSpaceChar(c)
        || Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT) {
      return ' ';
    }
    return c == '−' || c == '–' ? '-' : c;
  }

  /** The start of a text, so that no pattern is ever tried on a long one. */
  public static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), KEPT_LENGTH));
  }

  /** Text from a file as it is shown in a message: in quotes, on one line, and short. */
  public static String quote(String text) {
    String line = clean(text.substring(0, Math.min(text.length(), QUOTED_LENGTH)));
    return "'" + line + (text.length() > QUOTED_LENGTH ? "...'" : "'");
  }

  /** Some names from a file, quoted, for a message. */
  public static String list(Collection<String> names) {
    String shown =
        names.stream().limit(LISTED).map(CellText::quote).collect(Collectors.joining(", "));
    return names.size() > LISTED ? shown + " and " + (names.size() - LISTED) + " more" : shown;
  }

  /** A number to six significant figures, without trailing zeros. */
  public static String figure(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /** The words of a name in lower case, without accents, split at capitals and digits too. */
  public static List<String> words(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    return Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)")
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
