package org.freshet.cli.copulas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freshet.cli.Output;
import org.freshet.cli.read.TableOptions;
import org.freshet.cli.report.ReportOption;
import org.freshet.formats.EventTable;
import org.freshet.gateway.report.Provenance;
import org.freshet.gateway.report.ReportPage;
import org.freshet.messages.copula.CopulaRanking;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.fit.CopulaMethod;
import org.freshet.statistics.copula.fit.Criterion;
import org.freshet.statistics.copula.fit.FamilyRanking;
import org.freshet.statistics.copula.fit.RankingPlan;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Ranks the copulas for two columns of a table. */
@Command(
    name = "copulas",
    description = "Rank the copulas for two columns of a table of events.",
    footer = "%nExample:%n  freshet copulas floods.csv --columns peak,volume --bootstrap 1000")
public final class CopulasCommand implements Runnable {
  /** What the report shows: the ranking, the pairs behind it, and the table's own warnings. */
  record Report(
      Provenance provenance,
      List<String> caveats,
      long seed,
      List<double[]> values,
      List<double[]> ranks,
      CopulaRanking copulas) {}

  @Parameters(paramLabel = "TABLE", description = "A table with a header and one event a row.")
  Path table = Path.of("");

  @Mixin TableOptions tableOptions = new TableOptions();

  @Option(
      names = "--method",
      paramLabel = "likelihood|residual|tau",
      description = "Pseudo-likelihood (the default), MvCAT's least squares, or inversion of tau.")
  String method = CopulaMethod.LIKELIHOOD.id();

  @Option(
      names = "--families",
      paramLabel = "NAME",
      split = ",",
      description = "The families to fit. Default: all.")
  List<String> families = new ArrayList<>();

  @Option(names = "--rotations", description = "Rank each rotation that suits the data on its own.")
  boolean rotations;

  @Option(names = "--rank-by", paramLabel = "likelihood|aic|bic", description = "Default: aic.")
  String criterion = Criterion.AIC.id();

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      description = "Test each fit with N samples, and set the rejected ones apart.")
  int bootstraps;

  @Option(
      names = "--posterior",
      description = "Sample each posterior, for 95%% ranges and isoline bands.")
  boolean posterior;

  @Option(
      names = "--sampler",
      paramLabel = "adaptive|metropolis|hybrid",
      description = "The sampler of --posterior. Default: adaptive.")
  @Nullable String sampler;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The length of each chain. Default: until converged.")
  @Nullable Integer steps;

  @Option(
      names = "--burn-in",
      paramLabel = "SHARE",
      description = "The share of each chain to discard, such as 0.3.")
  @Nullable Double burnIn;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of all draws. Default: 0.")
  long seed;

  @Mixin ReportOption report = new ReportOption();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    RankingPlan plan =
        new RankingPlan(
            families.isEmpty()
                ? RankingPlan.DEFAULTS.families()
                : families.stream().map(CopulaFamily::named).toList(),
            CopulaMethod.named(method),
            Criterion.named(criterion),
            rotations,
            bootstraps,
            sampling(),
            seed);
    report.prepare(List.of(table));
    EventTable events = tableOptions.read(table);
    List<String> names = events.numericColumns();
    if (names.size() != 2) {
      throw new BadInputException(
          "a copula joins two columns: choose them with --columns A,B. Found "
              + String.join(", ", names));
    }
    output.warn(events.warnings());
    CopulaRanking ranking = CopulaRanking.of(names, rank(events, names, plan));
    List<double[]> values = names.stream().map(events::column).toList();
    List<double[]> ranks = values.stream().map(Ranks::pseudoObservations).toList();
    report.write(
        ReportPage.COPULAS,
        provenance -> new Report(provenance, events.warnings(), seed, values, ranks, ranking));
    output.warn(ranking.warnings());
    output.print(ranking, () -> RankingText.of(ranking));
  }

  private FamilyRanking rank(EventTable events, List<String> names, RankingPlan plan) {
    try {
      return FamilyRanking.of(
          events.column(names.get(0)), events.column(names.get(1)), plan, output.progress());
    } catch (BadInputException e) {
      throw new BadInputException(
          "columns " + String.join(" and ", names) + ": " + e.getMessage(), e);
    }
  }

  private @Nullable SamplingPlan sampling() {
    SamplingPlan plan =
        SamplingPlan.of(sampler == null ? Sampler.ADAPTIVE : Sampler.named(sampler));
    plan = steps == null ? plan : plan.withSteps(steps);
    plan = burnIn == null ? plan : plan.withBurnIn(burnIn);
    if (!posterior && (sampler != null || steps != null || burnIn != null)) {
      throw new BadInputException("--sampler, --steps and --burn-in need --posterior");
    }
    return posterior ? plan : null;
  }
}
