package org.freshet.cli.analyse;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.freshet.cli.Output;
import org.freshet.cli.risk.AssessmentText;
import org.freshet.copulainference.JointInference;
import org.freshet.formats.EventTable;
import org.freshet.formats.GaugeRecord;
import org.freshet.ingest.FloodExtraction;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.settings.GaugeSettings;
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
      "  freshet analyse gauge.csv --unit cfs",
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
  @Mixin Output output = new Output();

  @Override
  public void run() {
    refuseWhatWouldBeIgnored();
    GaugeSettings settings = options.applyTo(GaugeSettings.DEFAULTS);
    FloodSeries series = table ? fromTable(settings) : fromRecord(settings);
    MarginalFits fits = MarginalRanking.of(series);
    JointModels models = JointInference.of(fits, output.progress());
    Assessment assessment = RiskAssessment.of(models);
    if (output.json()) {
      output.warn(assessment.warnings());
    }
    output.print(assessment, () -> AssessmentText.of(assessment));
  }

  private FloodSeries fromRecord(GaugeSettings settings) {
    GaugeRecord record = options.files().readOne(file);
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
