package org.freshet.cli.read;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.freshet.cli.Output;
import org.freshet.formats.CsvOutput;
import org.freshet.formats.FileSummary;
import org.freshet.formats.ForecastFiles;
import org.freshet.formats.record.ForecastRecord;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how a file was understood. */
@Command(
    name = "read",
    description =
        "Show how a gauge file is understood: columns, unit, zone, step and what is dropped.",
    footer = {"%nExample:", "  freshet read flows.csv --unit cfs --zone America/Denver"})
public final class ReadCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = "A gauge's record, in any supported format.")
  Path file = Path.of("");

  @Option(names = "--csv", description = "Print the readings as gauge,time,discharge in m³/s.")
  boolean csv;

  @Option(names = "--forecast", description = "Read an ensemble forecast, not a record.")
  boolean forecast;

  @Mixin FileOptions options = new FileOptions();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    if (csv && (output.json() || forecast)) {
      throw new BadInputException("--csv goes with neither --json nor --forecast");
    }
    if (forecast) {
      List<ForecastRecord> forecasts = ForecastFiles.read(file, options.options());
      forecasts.forEach(each -> output.warn(each.warnings()));
      ForecastSummary summary = ForecastSummary.of(forecasts);
      output.print(summary, summary::text);
      return;
    }
    List<GaugeRecord> records = options.read(file);
    for (GaugeRecord record : records) {
      record
          .warnings()
          .forEach(
              warning -> output.warn(records.size() > 1 ? record.id() + ": " + warning : warning));
    }
    if (csv) {
      printReadings(records);
    } else {
      FileSummary summary = FileSummary.of(records);
      output.print(
          summary,
          () -> summary.gauges().stream().map(ReadCommand::text).collect(Collectors.joining("\n")));
    }
  }

  private static String text(FileSummary.GaugeSummary gauge) {
    return new Facts("Gauge " + gauge.id())
        .add(
            "readings",
            String.format(
                Locale.ROOT, "%,d from %s to %s", gauge.readings(), gauge.first(), gauge.last()))
        .add(
            "greatest",
            Figures.significant(gauge.max().discharge(), 5) + " m³/s at " + gauge.max().time())
        .add("format", gauge.format())
        .add("column", gauge.column())
        .add("unit", gauge.unit())
        .add("zone", gauge.zone())
        .add("step", Objects.requireNonNullElse(gauge.step(), "none"))
        .add("decided", gauge.notes())
        .add("dropped", gauge.dropped().isEmpty() ? List.of("nothing") : gauge.dropped())
        .toString();
  }

  private void printReadings(List<GaugeRecord> records) {
    PrintWriter buffered = new PrintWriter(new BufferedWriter(output.out(), 1 << 16));
    CsvOutput rows = new CsvOutput(buffered);
    rows.row("gauge", "time", "discharge");
    for (GaugeRecord record : records) {
      record
          .readings()
          .forEach(reading -> rows.row(record.id(), reading.time().text(), reading.discharge()));
    }
    buffered.flush();
  }
}
