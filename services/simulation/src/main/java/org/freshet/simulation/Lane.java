package org.freshet.simulation;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when one kind of a basin's results is brought up to date: once its inputs have changed
 * and then rested, so that a backfill costs one fit, and never while the last update is running.
 */
final class Lane {
  /** Inputs that never rest are taken after this many times the rest that was waited for. */
  private static final int PATIENCE = 30;

  private final long restMillis;
  private final Supplier<Job> starter;
  private @Nullable Job job;
  private long revision = -1;
  private boolean owed;
  private long firstChange;
  private long lastChange;

  Lane(Duration rest, Supplier<Job> starter) {
    this.restMillis = rest.toMillis();
    this.starter = starter;
  }

  /**
   * Publishes what is ready and starts what is due.
   *
   * @param inputs a number that changes whenever the basin's inputs do
   */
  void attend(long now, long inputs, Consumer<Result> publisher) {
    if (inputs != revision) {
      revision = inputs;
      firstChange = owed ? firstChange : now;
      lastChange = now;
      owed = true;
    }
    if (job != null && job.drainTo(publisher)) {
      job = null;
    }
    boolean rested = now - lastChange >= restMillis || now - firstChange >= PATIENCE * restMillis;
    if (job == null && owed && rested) {
      owed = false;
      job = starter.get();
    }
  }

  void cancel() {
    if (job != null) {
      job.cancel();
    }
  }
}
