package org.freshet.cli.analyse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.freshet.cli.Output;
import org.freshet.cli.read.DailyMeans;
import org.freshet.cli.report.ReportOption;
import org.freshet.cli.risk.AssessmentText;
import org.freshet.copulainference.JointInference;
import org.freshet.formats.EventTable;
import org.freshet.formats.FileSummary;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.gateway.report.AssessmentReport;
import org.freshet.gateway.report.Provenance;
import org.freshet.gateway.report.ReportPage;
import org.freshet.ingest.FloodExtraction;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.partition.Partition;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.partition.UncertaintyPartition;
import org.freshet.riskmetrics.design.RiskAssessment;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code freshet analyse}. */
@Command(
    name = "analyse",
    aliases = "analyze",
    description = "Assess the joint flood risk of a gauge record or a table of events.",
    footer = {
      "%nExamples:",
      "  freshet analyse gauge.csv --unit cfs --report gauge.html",
      "  freshet analyse floods.csv --table --columns Q,V --json > assessment.json"
    })
public final class AnalyseCommand implements Runnable {
  private static final List<String> TABLE_ONLY = List.of("--columns", "--events-per-year");
  private static final List<String> RECORD_ONLY =
      List.of(
          "--column",
          "--gauge-column",
          "--unit",
          "--zone",
          "--rating",
          "--step",
          "--sampling",
          "--year-start",
          "--min-coverage",
          "--volume",
          "--baseflow");

  @Spec @Nullable CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A gauge record in any supported format.")
  Path file = Path.of("");

  @Option(names = "--table", description = "FILE is a table with a header and one event a row.")
  boolean table;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "The table's columns to use (default: all numeric); --variables renames them.")
  List<String> columns = List.of();

  @Option(
      names = "--events-per-year",
      paramLabel = "RATE",
      description = "How many of the table's events come in a year (default 1).")
  double eventsPerYear = 1;

  @Mixin AnalysisOptions options = new AnalysisOptions();
  @Mixin ReportOption report = new ReportOption();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    refuseWhatWouldBeIgnored();
    GaugeSettings settings = options.applyTo(GaugeSettings.DEFAULTS);
    report.prepare(List.of(file));
    GaugeRecord record = table ? null : options.files().readOne(file);
    FloodSeries series = record == null ? fromTable(settings) : fromRecord(record, settings);
    MarginalFits fits = MarginalRanking.of(series);
    JointModels models = JointInference.of(fits, output.progress());
    Assessment assessment = RiskAssessment.of(models);
    report.write(
        ReportPage.ASSESSMENT, provenance -> report(provenance, record, fits, models, assessment));
    if (output.json()) {
      output.warn(assessment.warnings());
    }
    output.print(assessment, () -> AssessmentText.of(assessment));
  }

  private static AssessmentReport report(
      Provenance provenance,
      @Nullable GaugeRecord record,
      MarginalFits fits,
      JointModels models,
      Assessment assessment) {
    List<String> caveats = new ArrayList<>();
    FileSummary.GaugeSummary summary = null;
    AssessmentReport.Flows flows = null;
    if (record != null) {
      caveats.addAll(record.warnings());
      summary = FileSummary.of(List.of(record)).gauges().get(0);
      flows =
          DailyMeans.of(record, assessment.settings().flood().zone())
              .map(days -> new AssessmentReport.Flows(days.first(), days.flows()))
              .orElse(null);
    }
    Partition partition = null;
    try {
      partition = UncertaintyPartition.of(models);
    } catch (BadInputException e) {
      caveats.add("The partition of uncertainty is left out: " + e.getMessage());
    }
    return new AssessmentReport(
        provenance, null, caveats, summary, flows, assessment, fits, models.copulas(), partition);
  }

  private FloodSeries fromRecord(GaugeRecord record, GaugeSettings settings) {
    output.warn(record.warnings());
    return FloodExtraction.of(record.id(), settings, record.readings());
  }

  private FloodSeries fromTable(GaugeSettings settings) {
    List<String> names = given("--variables") ? settings.flood().variables() : List.of();
    EventTable events = options.files().readTable(file, columns.isEmpty() ? names : columns);
    String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    String id = Objects.requireNonNullElse(options.files().options().gauge(), name);
    return TableSeries.of(id, events, names, eventsPerYear, settings.analysis());
  }

  private void refuseWhatWouldBeIgnored() {
    Stream<String> misplaced = (table ? RECORD_ONLY : TABLE_ONLY).stream().filter(this::given);
    misplaced
        .findFirst()
        .ifPresent(
            option -> {
              throw new BadInputException(
                  option
                      + (table ? " is for a record of readings, not a table" : " needs --table"));
            });
  }

  private boolean given(String option) {
    return Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption(option);
  }
}
