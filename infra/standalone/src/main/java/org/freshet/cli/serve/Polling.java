package org.freshet.cli.serve;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waiting for a running Freshet, which can only be asked. */
final class Polling {
  private static final long PAUSE_MILLIS = 100;

  private Polling() {}

  /** Returns once the condition holds, with a sign of life at each interval until then. */
  static void until(BooleanSupplier condition, Duration interval, Runnable signOfLife)
      throws InterruptedException {
    long lastSign = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - lastSign > interval.toNanos()) {
        signOfLife.run();
        lastSign = System.nanoTime();
      }
      Thread.sleep(PAUSE_MILLIS);
    }
  }
}
