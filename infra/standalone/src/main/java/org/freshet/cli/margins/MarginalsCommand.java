package org.freshet.cli.margins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freshet.cli.Output;
import org.freshet.cli.read.CellOptions;
import org.freshet.formats.EventTable;
import org.freshet.marginalfit.MarginSurvey;
import org.freshet.messages.flood.Variable;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.FitMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Ranks the distributions for one column of a table. */
@Command(
    name = "marginals",
    description = "Rank the distributions for one column of a table of events.",
    footer = "%nExample:%n  freshet marginals floods.csv --column peak --method lmoments")
public final class MarginalsCommand implements Runnable {
  private static final int DEFAULT_RESAMPLES = 499;

  /** In a longer table the default bootstrap shrinks, so that its cost stays the same. */
  private static final int LONG_TABLE = 400;

  private static final int FEWEST_USEFUL_RESAMPLES = 99;

  @Parameters(paramLabel = "TABLE", description = "A table with a header and one event a row.")
  Path table = Path.of("");

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column to fit. Needed if there are several of numbers.")
  @Nullable String column;

  @Option(
      names = "--method",
      paramLabel = "mle|lmoments",
      description = "Maximum likelihood (the default) or L-moments.")
  String method = FitMethod.MLE.id();

  @Option(
      names = "--families",
      paramLabel = "NAME",
      split = ",",
      description = "The families to fit. Default: all 13.")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--threshold",
      paramLabel = "VALUE",
      description = "The threshold that the values passed: the location of gpd and weibull.")
  @Nullable Double threshold;

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      description =
          "Resamples for each family's p-values; 0 for none. Default: "
              + DEFAULT_RESAMPLES
              + ", fewer for a long table.")
  @Nullable Integer bootstrap;

  @Option(names = "--seed", paramLabel = "N", description = "The bootstrap's seed. Default: 0.")
  long seed;

  @Mixin CellOptions cells = new CellOptions();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    FitMethod fitMethod = FitMethod.named(method);
    List<MarginFamily> chosen =
        families.isEmpty()
            ? List.of(MarginFamily.values())
            : families.stream().map(MarginFamily::named).distinct().toList();
    Variable variable = read();
    int resamples = bootstrap == null ? defaultResamples(variable.values().size()) : bootstrap;
    MarginSurvey survey =
        MarginSurvey.of(variable, chosen, fitMethod, resamples, seed, output.progress());
    output.warn(survey.warnings());
    output.print(survey, () -> SurveyText.of(survey));
  }

  private Variable read() {
    if (threshold != null && !Double.isFinite(threshold)) {
      throw new BadInputException("--threshold must be a finite number, but is " + threshold);
    }
    EventTable events = cells.readTable(table, column == null ? List.of() : List.of(column));
    List<String> names = events.numericColumns();
    if (names.size() != 1) {
      throw new BadInputException("choose a column with --column: " + String.join(", ", names));
    }
    output.warn(events.warnings());
    List<Double> values = Arrays.stream(events.column(names.get(0))).boxed().toList();
    return new Variable(names.get(0), "", names.get(0), threshold, values);
  }

  private static int defaultResamples(int events) {
    int affordable = DEFAULT_RESAMPLES * LONG_TABLE / Math.max(LONG_TABLE, events);
    return affordable < FEWEST_USEFUL_RESAMPLES ? 0 : affordable;
  }
}
