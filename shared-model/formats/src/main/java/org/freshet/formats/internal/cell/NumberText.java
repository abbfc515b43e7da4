package org.freshet.formats.internal.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.statistics.BadInputException;

/** Numbers as tables spell them. */
public final class NumberText {
  private static final int MAX_LENGTH = 64;
  private static final Pattern GROUPED_WITH_POINT =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([, '’])\\d{3}(\\1\\d{3})*(\\.\\d*)?");
  private static final Pattern GROUPED_WITH_COMMA =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([. '’])\\d{3}(\\1\\d{3})*(,\\d*)?");
  private static final Pattern USUAL_GAP =
      Pattern.compile("(?iu)[-.?*_]*|#.*|n/?a|nan|null|none|nd|ice|eqp|missing|lücke");

  private NumberText() {}

  /** The value with this decimal mark, or NaN if the text is no such number. */
  public static double parse(String text, char mark) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    if (isPlain(text, mark)) {
      double value = Double.parseDouble(text.replace(mark, '.'));
      return Double.isFinite(value) ? value : Double.NaN;
    }
    Matcher grouped = (mark == '.' ? GROUPED_WITH_POINT : GROUPED_WITH_COMMA).matcher(text);
    return grouped.matches()
        ? Double.parseDouble(text.replace(grouped.group(1), "").replace(mark, '.'))
        : Double.NaN;
  }

  private static boolean isPlain(String text, char mark) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (end < text.length() && text.charAt(end) == mark) {
      start = end + 1;
      end = afterDigits(text, start);
      digits += end - start;
    }
    if (digits > 0 && end < text.length() && Character.toLowerCase(text.charAt(end)) == 'e') {
      start = afterSign(text, end + 1);
      end = afterDigits(text, start);
      digits = end - start;
    }
    return digits > 0 && end == text.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Whether the text is a number with either decimal mark. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
  }

  /** Whether the text is digits and nothing else. */
  public static boolean isDigits(String text) {
    return !text.isEmpty() && afterDigits(text, 0) == text.length();
  }

  /** Whether the text stands for no value: a blank, a word or a spreadsheet's error. */
  public static boolean isGap(String text) {
    return text.startsWith("#") || text.chars().noneMatch(Character::isDigit);
  }

  /** Whether the text is a gap as columns of numbers often have them, and so no sign of prose. */
  public static boolean isUsualGap(String text) {
    return USUAL_GAP.matcher(text).matches();
  }

  /** The value of a field whose format prescribes a decimal point; NaN for a gap. */
  public static double value(String text) {
    double value = text.indexOf(',') < 0 ? parse(text, '.') : Double.NaN;
    if (Double.isNaN(value) && !isGap(text)) {
      throw new BadInputException(CellText.quote(text) + " is not a number");
    }
    return value;
  }
}
