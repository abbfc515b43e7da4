package org.freshet.statistics;

import java.util.Collection;

/**
 * A refusal that the user can act on. Its message is shown as it is, so it names the field or line,
 * what was found and what to do. Any other exception is a fault in Freshet.
 */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The refusal of a name that is not among the known ones, which it lists. */
  public static BadInputException unknown(String kind, String name, Collection<String> known) {
    return new BadInputException(
        "unknown " + kind + " '" + name + "'; choose from " + String.join(", ", known));
  }
}
