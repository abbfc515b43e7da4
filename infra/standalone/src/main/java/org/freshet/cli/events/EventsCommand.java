package org.freshet.cli.events;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.freshet.cli.Output;
import org.freshet.cli.read.FileOptions;
import org.freshet.formats.CsvOutput;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.ingest.FloodExtraction;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.messages.settings.RiskSettings;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Extracts the floods of a gauge's record. */
@Command(
    name = "events",
    description = "Extract the floods of a gauge's record.",
    footer =
        "%nExample:%n  freshet events gauge.csv --unit cfs --sampling pot:4 --volume window:72h")
public final class EventsCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = "A gauge's record, in any supported format.")
  @Nullable Path file;

  @Mixin FileOptions files = new FileOptions();
  @Mixin FloodOptions floods = new FloodOptions();
  @Mixin Output output = new Output();

  @Option(names = "--csv", description = "Print the floods as CSV, one a row.")
  boolean csv;

  @Override
  public void run() {
    if (csv && output.json()) {
      throw new BadInputException("choose --csv or --json, not both");
    }
    FloodSettings chosen = floods.applyTo(FloodSettings.DEFAULTS);
    AnalysisSettings settings =
        new AnalysisSettings(
            files.zone().map(chosen::withZone).orElse(chosen),
            ModelSettings.DEFAULTS,
            RiskSettings.DEFAULTS);
    GaugeRecord record = files.readOne(requireNonNull(file));
    output.warn(record.warnings());
    FloodSeries series =
        FloodExtraction.of(record.id(), GaugeSettings.of(settings), record.readings());
    FloodSeries.Obstacle problem = series.problem();
    // The floods of a record that is only too short to assess are still worth seeing.
    if (problem != null && series.variables().isEmpty()) {
      throw new BadInputException(problem.reason());
    }
    output.warn(series.warnings());
    if (problem != null) {
      output.warn(problem.reason());
    }
    if (csv) {
      writeCsv(series);
    } else {
      output.print(series, () -> EventsText.of(series));
    }
  }

  private void writeCsv(FloodSeries series) {
    CsvOutput table = new CsvOutput(output.out());
    table.row("start", "peakTime", "end", "peak", "volume", "duration");
    for (Flood flood : series.events()) {
      table.row(
          flood.start().text(),
          flood.peakTime().text(),
          flood.end().text(),
          flood.peak(),
          flood.volume(),
          flood.duration());
    }
    output.out().flush();
  }
}
