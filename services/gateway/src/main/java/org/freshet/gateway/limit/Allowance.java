package org.freshet.gateway.limit;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.freshet.gateway.view.Unavailable;

/**
 * Something scarce that requests share. One that finds too little waits a while, unless so many
 * wait already that the threads would run out. A small share may pass a large one that waits.
 */
final class Allowance {
  private static final int MOST_WAITING = 100;

  /** A part of the allowance, until it is closed. */
  interface Share extends AutoCloseable {
    @Override
    void close();
  }

  private final int total;
  private final Duration patience;
  private final String refusal;
  private final Semaphore free;
  private final AtomicInteger waiting = new AtomicInteger();

  Allowance(long total, Duration patience, String refusal) {
    this.total = (int) Math.min(total, Integer.MAX_VALUE);
    this.patience = patience;
    this.refusal = refusal;
    this.free = new Semaphore(this.total);
  }

  /**
   * Takes so much, or all there is if that is less.
   *
   * @throws Unavailable if it does not come free in time
   */
  Share take(long amount) {
    int share = (int) Math.min(amount, total);
    if (!free.tryAcquire(share) && !await(share)) {
      throw new Unavailable(refusal);
    }
    return () -> free.release(share);
  }

  private boolean await(int share) {
    try {
      return waiting.incrementAndGet() <= MOST_WAITING
          && free.tryAcquire(share, patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      waiting.decrementAndGet();
    }
  }
}
