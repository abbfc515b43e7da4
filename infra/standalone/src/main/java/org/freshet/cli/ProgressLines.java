package org.freshet.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.freshet.statistics.Progress;

/** Progress as whole lines, which also read well in a log: at most one a second. */
final class ProgressLines implements Progress {
  private static final long PAUSE = Duration.ofSeconds(1).toNanos();

  private final PrintWriter writer;
  private final LongSupplier nanoTime;
  private long lastLine;

  ProgressLines(PrintWriter writer, LongSupplier nanoTime) {
    this.writer = writer;
    this.nanoTime = nanoTime;
    this.lastLine = nanoTime.getAsLong();
  }

  @Override
  public synchronized void report(String task, int done, int total) {
    long now = nanoTime.getAsLong();
    if (now - lastLine >= PAUSE) {
      lastLine = now;
      writer.println(Output.printable(task) + ": " + done + " of " + total);
    }
  }
}
