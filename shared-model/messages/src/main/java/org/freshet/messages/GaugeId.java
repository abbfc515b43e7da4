package org.freshet.messages;

import java.util.regex.Pattern;
import org.freshet.statistics.BadInputException;

/**
 * The rule for the id of a gauge or basin. An id is a Kafka key and a step of a URL. It holds no
 * {@code |}, which joins it to the rest of a longer key.
 */
public final class GaugeId {
  public static final int MAX_LENGTH = 128;

  private static final Pattern FORBIDDEN = Pattern.compile("[|\\\\\\p{Cc}\\p{Cs}]");

  private GaugeId() {}

  /** The id as it is, if it is valid. */
  public static String check(String id) {
    if (id.isBlank() || id.length() > MAX_LENGTH) {
      throw new BadInputException(
          "an id needs 1 to " + MAX_LENGTH + " characters, and this has " + id.strip().length());
    }
    if (FORBIDDEN.matcher(id).find() || !id.equals(id.strip()) || id.matches("\\.\\.?")) {
      throw new BadInputException(
          "the id '"
              + FORBIDDEN.matcher(id).replaceAll("?")
              + "' may not hold |, \\ or control characters, have spaces around it, or be dots");
    }
    return id;
  }
}
