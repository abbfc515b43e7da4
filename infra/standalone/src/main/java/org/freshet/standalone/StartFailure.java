package org.freshet.standalone;

/** Why Freshet could not start or go on, in one line. */
public final class StartFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  StartFailure(String message) {
    super(message);
  }

  /** Ends the message with the failure's first cause, which is the one that explains it. */
  StartFailure(String message, Throwable failure) {
    super(message + ": " + rootCause(failure), failure);
  }

  private static String rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return rootCause(cause);
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }
}
