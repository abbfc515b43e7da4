package org.freshet.messaging;

import org.freshet.statistics.BadInputException;

/** Why a message could not be used, in words for a status or a dead letter. */
public final class Reasons {
  private Reasons() {}

  public static String of(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        return String.valueOf(cause.getMessage());
      }
    }
    return "a fault in Freshet: " + failure;
  }
}
