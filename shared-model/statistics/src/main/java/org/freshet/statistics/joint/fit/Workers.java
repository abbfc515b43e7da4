package org.freshet.statistics.joint.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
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
    return threads == 1
        ? items.stream().map(reported).toList()
        : inPool(items.stream().<Callable<R>>map(item -> () -> reported.apply(item)).toList());
  }

  /** Runs work that uses parallel streams, which then keep to these threads. */
  public <R> R confine(Callable<R> work) {
    return inPool(List.of(work)).get(0);
  }

  private <R> List<R> inPool(List<Callable<R>> tasks) {
    ExecutorService pool = new ForkJoinPool(threads);
    try {
      // A fork-join task would rethrow a copy of a refusal, with another message.
      List<FutureTask<R>> futures = tasks.stream().map(FutureTask::new).toList();
      futures.forEach(pool::execute);
      List<R> results = new ArrayList<>();
      for (FutureTask<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the fit was interrupted");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
