package org.freshet.e2e.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.ReadOptions;
import org.freshet.ingest.FloodExtraction;
import org.freshet.messages.settings.GaugeSettings;

/** How the cost grows with the input. Times are warm, so that no start-up flatters a ratio. */
final class Growth {
  /** "About ten times", with room for the noise of two timings. */
  private static final double LIMIT = 11;

  private Growth() {}

  static void withTheFloods(Consumer<Row> table) throws IOException, InterruptedException {
    Path few = Inputs.floods(60);
    Path many = Inputs.floods(600);
    String work = "ten times the floods, 60 to 600";
    table.accept(ratio(work + ": CPU", assessing(few, 2, 3), assessing(many, 0, 1), "s"));
    table.accept(
        ratio(
            work + ": memory of `analyse`",
            Cost.of("analyse", few, "--table").megabytes(),
            Cost.of("analyse", many, "--table").megabytes(),
            "MB"));
  }

  static void withTheRecord(Consumer<Row> table) throws IOException, InterruptedException {
    Path decade = Inputs.quarterHours(10);
    Path century = Inputs.quarterHours(100);
    Cost read = Cost.of("read", century);
    table.accept(Row.atMost("`read` of 3.5 million rows of CSV", 10, read.wallSeconds(), "s"));
    table.accept(Row.atMost("its memory", 512, read.megabytes(), "MB"));
    String work = "ten times the record, 10 to 100 years of 15-minute readings to floods";
    table.accept(ratio(work + ": CPU", extracting(decade, 3, 3), extracting(century, 0, 1), "s"));
    table.accept(
        ratio(
            "the same: memory of `events`",
            Cost.of("events", decade).megabytes(),
            Cost.of("events", century).megabytes(),
            "MB"));
  }

  private static double assessing(Path floods, int warmUps, int runs) {
    return Cpu.warm(
        warmUps, runs, seed -> Assessments.assess(Inputs.series(floods, seed, "peak", "volume")));
  }

  private static double extracting(Path file, int warmUps, int runs) {
    return Cpu.warm(
        warmUps,
        runs,
        run ->
            FloodExtraction.of(
                "gauge",
                GaugeSettings.DEFAULTS,
                GaugeFiles.readOne(file, ReadOptions.DEFAULTS).readings()));
  }

  private static Row ratio(String work, double small, double large, String unit) {
    return Row.atMost(work, LIMIT, large / small, "times")
        .noting(Row.figure(small, "to") + " " + Row.figure(large, unit));
  }
}
