package org.freshet.e2e.benchmark;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.freshet.e2e.Launch;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.load.Country;
import org.freshet.e2e.load.Footprint;
import org.freshet.e2e.load.Throughput;
import org.freshet.statistics.Quantiles;

/** The running product: all seven services and the broker in one JVM, fed from this one. */
final class ServiceRows {
  /** "About ten times", for ten times the work. */
  private static final double TENFOLD = 11;

  private ServiceRows() {}

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  static void start(Consumer<Row> table) {
    long start = System.nanoTime();
    RunningFreshet empty = RunningFreshet.start("up", Launch.scratch());
    table.accept(Row.atMost("`up` on an empty folder, until ready", 15, since(start), "s"));
    empty.kill();

    Path data = Launch.scratch();
    start = System.nanoTime();
    RunningFreshet demo = RunningFreshet.start("demo", data, "--pace", 0);
    table.accept(Row.plain("`demo`, until its four gauges are assessed", since(start), "s"));
    demo.await("/basins/synthetic-basin/outlook", outlook -> true);
    double resident = Footprint.of(demo).residentMegabytes();
    table.accept(Row.atMost("greatest resident memory of the demo", 1_000, resident, "MB"));
    demo.kill();

    start = System.nanoTime();
    RunningFreshet again = RunningFreshet.start("up", data);
    table.accept(Row.atMost("`up` after `kill -9` of the demo", 15, since(start), "s"));
    again.kill();
  }

  /** The first round of each kind is for the compiler. */
  static void kafka(Consumer<Row> table) {
    try (RunningFreshet freshet = RunningFreshet.start("up", Launch.scratch());
        Throughput batches = new Throughput(freshet.kafka(), "batches-", 100);
        Throughput singles = new Throughput(freshet.kafka(), "singles-", 1_000)) {
      double cold = batches.round(60, 1_000);
      table.accept(
          Row.atLeast(
                  "10 million readings of 100 gauges through Kafka and `ingest`, 1,000 a message",
                  200_000,
                  batches.round(100, 1_000),
                  "a second")
              .noting(Row.figure(cold, "for the 6 million before them, in a new JVM")));
      singles.round(1, 30 * 96);
      cold = singles.round(200, 1);
      table.accept(
          Row.atLeast(
                  "500,000 readings of 1,000 gauges, one a message",
                  10_000,
                  singles.round(500, 1),
                  "a second")
              .noting(Row.figure(cold, "for the 200,000 before them")));
    }
  }

  static void country(Consumer<Row> table) {
    Country few = Country.load(100);
    table.accept(
        Row.plain("100 gauges of 50 years, loaded from nothing and assessed", few.seconds(), "s")
            .noting(Row.figure(few.footprint().residentMegabytes(), "MB")));
    Country many = Country.load(1_000);
    Footprint used = many.footprint();
    table.accept(
        Row.atMost("1,000 such gauges", 30, many.seconds() / 60, "minutes")
            .noting(
                Row.figure(many.loadSeconds(), "s to upload;")
                    + " "
                    + Row.figure(used.cpuSeconds(), "s of CPU")));
    table.accept(
        Row.atMost("their greatest resident memory", 3_000, used.residentMegabytes(), "MB")
            .noting(Row.figure(used.diskMegabytes(), "MB on disk")));
    double[] live = Quantiles.of(many.liveSeconds(), 0.5, 0.99, 1);
    table.accept(
        Row.atMost("a reading to its live risk meanwhile, median", 200, 1e3 * live[0], "ms"));
    table.accept(
        Row.atMost("the same, 99% of readings", 1_000, 1e3 * live[1], "ms")
            .noting(
                Row.figure(many.liveSeconds().length, "readings; the slowest")
                    + " "
                    + Row.figure(live[2], "s")));
    table.accept(
        Row.atMost("ten times the gauges: time", TENFOLD, many.seconds() / few.seconds(), "times"));
    double memory = used.residentMegabytes() / few.footprint().residentMegabytes();
    table.accept(Row.atMost("ten times the gauges: memory", TENFOLD, memory, "times"));
  }
}
