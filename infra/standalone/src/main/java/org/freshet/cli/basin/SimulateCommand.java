package org.freshet.cli.basin;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.freshet.cli.Output;
import org.freshet.cli.read.FileOptions;
import org.freshet.cli.report.ReportOption;
import org.freshet.formats.FileSummary;
import org.freshet.formats.FileSummary.GaugeSummary;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.gateway.report.Provenance;
import org.freshet.gateway.report.ReportPage;
import org.freshet.simulation.day.DaySettings;
import org.freshet.simulation.day.Lags;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.simulation.trace.Simulation;
import org.freshet.simulation.trace.SimulationReport;
import org.freshet.simulation.trace.TracePlan;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.freshet.statistics.vine.VineStructure;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Simulates daily flows at every gauge of a basin. */
@Command(
    name = "simulate",
    description = {
      "Simulate daily flows at all gauges at once, and compare them with the record.",
      "The traces know nothing of the weather."
    },
    footer =
        "%nExample:%n  freshet simulate basin.csv --start 2024-08-01 --days 31 --traces 1000"
            + " --out august.csv")
public final class SimulateCommand implements Callable<Integer> {
  /** What the report shows: the records, the spread of the traces, and the two compared. */
  record Report(
      Provenance provenance,
      long seed,
      List<GaugeSummary> files,
      List<TraceFans.Fan> fans,
      SimulationReport simulation) {}

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The records of 1 to 32 gauges.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--start",
      required = true,
      paramLabel = "DATE",
      description = "The first day. Traces follow the recorded flows of the day before it.")
  String start = "";

  @Option(names = "--days", required = true, paramLabel = "N", description = "Days in a trace.")
  int days;

  @Option(names = "--traces", required = true, paramLabel = "N", description = "How many traces.")
  int traces;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Where to write them: CSV, or Delft-FEWS PI if the name ends in .xml.")
  Path out = Path.of("");

  @Option(
      names = "--model",
      paramLabel = "full|rdv|spatial",
      description =
          "Use yesterday's flow at every gauge (the default), at the most persistent one, or at"
              + " none.")
  String model = DaySettings.DEFAULTS.lags().id();

  @Option(
      names = "--unconditional",
      description = "Draw the day before the start too, instead of reading it from the record.")
  boolean unconditional;

  @Option(
      names = "--structure",
      paramLabel = "r|c|d|best",
      description = "Regular vines (the default), C-vines, D-vines, or each day's best by AIC.")
  String structure = DaySettings.DEFAULTS.structure().id();

  @Option(
      names = "--window",
      paramLabel = "DAYS",
      description = "Pool this many days either side of each day. Default: ${DEFAULT-VALUE}.")
  int window = DaySettings.DEFAULTS.window();

  @Option(names = "--seed", paramLabel = "N", description = "The traces' seed. Default: 0.")
  long seed;

  @Mixin FileOptions fileOptions = new FileOptions();
  @Mixin ReportOption page = new ReportOption();
  @Mixin Output output = new Output();

  @Override
  public Integer call() throws IOException {
    DaySettings settings =
        new DaySettings(Lags.named(model), VineStructure.named(structure), window);
    TracePlan plan = new TracePlan(startDate(), days, traces, !unconditional, seed);
    page.prepare(files);
    output.checkFile("--out");
    TraceFile file = new TraceFile(out);
    List<GaugeRecord> records = fileOptions.readAll(files);
    List<GaugeSummary> summaries = FileSummary.of(records).gauges();
    BasinRecord record = BasinFiles.of(records, fileOptions, output);
    Progress progress = output.progress();
    Simulation simulation = Simulation.fit(record, settings, plan, progress);
    TraceFans fans = new TraceFans(record.gauges(), plan.dates());
    SimulationReport report =
        file.write(
            record.gauges(),
            plan,
            sink -> simulation.run(page.wanted() ? fans.and(sink) : sink, progress));
    page.write(
        ReportPage.SIMULATION,
        provenance -> new Report(provenance, seed, summaries, fans.fans(), report));
    output.warn(report.warnings());
    output.print(report, () -> SimulationText.of(report, out));
    return ExitCode.OK;
  }

  private LocalDate startDate() {
    try {
      return LocalDate.parse(start);
    } catch (DateTimeParseException e) {
      throw new BadInputException("--start is a date such as 2024-08-01, not '" + start + "'", e);
    }
  }
}
