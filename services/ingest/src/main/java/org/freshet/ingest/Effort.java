package org.freshet.ingest;

/**
 * The steps of flow that one extraction has looked at. A record made of gaps or ripples has a
 * candidate flood every few steps, and each may reach over months. Work is counted and not timed,
 * so the same record is always refused, or never.
 */
final class Effort {
  private static final long MOST = 2_000_000_000;

  /** Ends an extraction that has looked at too much. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private long steps;

  void spend(long more) {
    steps += more;
    if (steps > MOST) {
      throw new Spent();
    }
  }
}
