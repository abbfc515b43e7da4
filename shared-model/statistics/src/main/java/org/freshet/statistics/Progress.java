package org.freshet.statistics;

/** Hears how far long work has come. It may be called from several threads. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (task, done, total) -> {};

  /** {@code done} of the {@code total} parts of a task, such as "sampling models", are finished. */
  void report(String task, int done, int total);
}
