package org.freshet.messaging.streams;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.Punctuator;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/**
 * A processor's wall-clock tick, which runs only while work is pending. Under exactly-once every
 * tick commits a transaction, so one that ran all the time would keep an idle service busy.
 */
public final class Ticker {
  private final Duration interval;
  private final BooleanSupplier pending;
  private final Punctuator tick;
  private @Nullable Cancellable schedule;

  public Ticker(Duration interval, BooleanSupplier pending, Punctuator tick) {
    this.interval = interval;
    this.pending = pending;
    this.tick = tick;
  }

  /** For the end of {@code init}, which a revived task calls again. */
  public void restart(ProcessingContext context) {
    stop();
    wake(context);
  }

  /** Starts ticking if work is pending, until a tick leaves none. */
  public void wake(ProcessingContext context) {
    if (schedule == null && pending.getAsBoolean()) {
      schedule = context.schedule(interval, PunctuationType.WALL_CLOCK_TIME, this::run);
    }
  }

  private void run(long now) {
    tick.punctuate(now);
    if (!pending.getAsBoolean()) {
      stop();
    }
  }

  private void stop() {
    if (schedule != null) {
      schedule.cancel();
      schedule = null;
    }
  }
}
