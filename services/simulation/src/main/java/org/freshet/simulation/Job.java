package org.freshet.simulation;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * An update that runs away from the Streams thread, so that no fit holds a transaction open. After
 * each step it goes to the back of its executor's queue, and a large basin holds up no small one.
 */
final class Job {
  private final Update update;
  private final Executor executor;
  private final Queue<Result> results = new ConcurrentLinkedQueue<>();
  private volatile boolean cancelled;
  private volatile boolean ended;

  private Job(Update update, Executor executor) {
    this.update = update;
    this.executor = executor;
  }

  static Job start(Update update, Executor executor) {
    Job job = new Job(update, executor);
    executor.execute(job::step);
    return job;
  }

  /** Hands over the results so far, and tells whether they were the last. */
  boolean drainTo(Consumer<Result> publisher) {
    boolean last = ended;
    for (Result result = results.poll(); result != null; result = results.poll()) {
      publisher.accept(result);
    }
    return last;
  }

  void cancel() {
    cancelled = true;
  }

  private void step() {
    boolean goesOn = false;
    try {
      if (!cancelled) {
        results.addAll(update.step());
        goesOn = !update.isDone();
      }
    } finally {
      ended = !goesOn;
    }
    if (goesOn) {
      executor.execute(this::step);
    }
  }
}
