package org.freshet.e2e.fault;

import java.util.Locale;

/** One way in which Freshet differs from what it promises. */
record Finding(Kind kind, String what) {
  /** Which promise is broken. */
  enum Kind {
    READING_LOST("readings lost or wrong"),
    RESULT_DIFFERS("results that differ from the batch's"),
    ALERT_LOST("alerts lost"),
    ALERT_DOUBLED("alerts doubled or false"),
    OTHER("other findings");

    final String label;

    Kind(String label) {
      this.label = label;
    }

    Finding of(String format, Object... parts) {
      return new Finding(this, String.format(Locale.ROOT, format, parts));
    }
  }

  @Override
  public String toString() {
    return kind + ": " + what;
  }
}
