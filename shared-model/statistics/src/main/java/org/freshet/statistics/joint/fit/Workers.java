package org.freshet.statistics.joint.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.freshet.statistics.Progress;

/** The threads that a fit may use, and who hears of its progress. Neither changes its result. */
public record Workers(int threads, Progress progress) {
  public static final Workers ONE = new Workers(1, Progress.SILENT);

  /** The function of each item, in the items' order. An interrupt stops it between items. */
  public <T, R> List<R> map(String task, List<T> items, Function<T, R> function) {
    AtomicInteger done = new AtomicInteger();
    Function<T, R> reported =
        item -> {
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException(task + " was interrupted");
          }
          R result = function.apply(item);
          progress.report(task, done.incrementAndGet(), items.size());
          return result;
        };
    if (threads == 1 || items.size() < 2) {
      return items.stream().map(reported).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, items.size()));
    try {
      List<Future<R>> futures =
          items.stream().map(item -> pool.submit(() -> reported.apply(item))).toList();
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(task + " was interrupted");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
