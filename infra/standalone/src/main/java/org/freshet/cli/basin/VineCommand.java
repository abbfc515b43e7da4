package org.freshet.cli.basin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freshet.cli.Output;
import org.freshet.cli.read.TableOptions;
import org.freshet.formats.EventTable;
import org.freshet.messages.model.VineDocument;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.vine.Criterion;
import org.freshet.statistics.vine.VineFit;
import org.freshet.statistics.vine.VineSelection;
import org.freshet.statistics.vine.VineStructure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Selects and fits a vine for the columns of a table. */
@Command(
    name = "vine",
    description = "Fit a vine copula to the columns of a table.",
    footer = "%nExample:%n  freshet vine floods.csv --structure d --json > floods.vine.json")
public final class VineCommand implements Runnable {

  /** A vine document with the measures of its fit. */
  record FittedVine(
      List<String> variables,
      List<VineDocument.Edge> edges,
      String structure,
      int observations,
      int parameters,
      double logLikelihood,
      double aic,
      double bic) {}

  @Parameters(paramLabel = "TABLE", description = "A table with a header and one event a row.")
  Path table = Path.of("");

  @Mixin TableOptions tableOptions = new TableOptions();

  @Option(names = "--uniform", description = "Take the columns as they are, and not their ranks.")
  boolean uniform;

  @Option(
      names = "--structure",
      paramLabel = "r|c|d|best",
      description = "A regular vine (the default), a C-vine, a D-vine, or the best of the three.")
  String structure = VineStructure.REGULAR.id();

  @Option(
      names = "--criterion",
      paramLabel = "aic|bic",
      description = "What chooses each edge's copula. Default: aic.")
  String criterion = Criterion.AIC.id();

  @Option(
      names = "--families",
      paramLabel = "NAME",
      split = ",",
      description =
          "The copulas to choose from. Default: independence, gaussian, t, clayton, gumbel,"
              + " frank, joe, bb1, bb6, bb7 and bb8.")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--independence-test",
      paramLabel = "LEVEL",
      description =
          "Leave an edge independent unless a test at this level, say 0.05, rejects that.")
  @Nullable Double independenceTest;

  @Option(names = "--truncate", paramLabel = "TREES", description = "Fit only this many trees.")
  @Nullable Integer truncate;

  @Mixin Output output = new Output();

  @Override
  public void run() {
    VineSelection selection = selection();
    EventTable events = tableOptions.read(table);
    List<String> names = events.numericColumns();
    if (names.size() < 2) {
      throw new BadInputException("a vine needs 2 columns of numbers or more, and found " + names);
    }
    output.warn(events.warnings());
    double[][] columns =
        names.stream()
            .map(events::column)
            .map(column -> uniform ? column : Ranks.pseudoObservations(column))
            .toArray(double[][]::new);
    VineFit fit = selection.fit(names, columns);
    FittedVine document =
        new FittedVine(
            names,
            VineDocument.of(fit.vine()).edges(),
            fit.structure().id(),
            fit.observations(),
            fit.vine().parameters().length,
            fit.logLikelihood(),
            fit.aic(),
            fit.bic());
    output.print(document, () -> heading(document) + VineText.edges(fit.vine().edges()));
  }

  private VineSelection selection() {
    VineSelection selection =
        VineSelection.defaults()
            .withStructure(VineStructure.named(structure))
            .withCriterion(Criterion.named(criterion));
    if (!families.isEmpty()) {
      selection = selection.withFamilies(families.stream().map(CopulaFamily::named).toList());
    }
    if (independenceTest != null) {
      selection = selection.withIndependenceTest(independenceTest);
    }
    return truncate == null ? selection : selection.truncatedAfter(truncate);
  }

  private static String heading(FittedVine vine) {
    return "%s-vine of %s rows: log-likelihood %s, %s parameters, AIC %s, BIC %s\n\n"
        .formatted(
            vine.structure().toUpperCase(Locale.ROOT),
            vine.observations(),
            Figures.fixed(vine.logLikelihood(), 2),
            vine.parameters(),
            Figures.fixed(vine.aic(), 2),
            Figures.fixed(vine.bic(), 2));
  }
}
