package org.freshet.e2e.benchmark;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.copula.fit.CopulaFit;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.mcmc.diagnostics.ChainDiagnostics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The inner loops of a fit and an assessment, timed by JMH. */
public class Kernels {
  private static final int FLOODS = 60;
  private static final double[][] PAIRS =
      CopulaFamily.GUMBEL.of(2.4).sample(FLOODS, Seeds.generator(1));

  private static final Map<String, String> TITLES =
      Map.of(
          "margin", "log density and cdf of 60 floods, `%s`",
          "copula", "copula likelihood of 60 pairs, `%s`",
          "exceedance", "one `and` probability, `%s`",
          "diagnostics", "R-hat, effective sizes and Geweke's z of 4 chains of 500");

  /** A distribution with a sample that suits it. */
  @State(Scope.Thread)
  public static class Margins {
    @Param({"gev", "log-pearson3"})
    public String family;

    Margin margin;
    double[] peaks;
    final double[] cdf = new double[FLOODS];

    @Setup
    public void fit() {
      peaks = MarginFamily.GEV.of(820, 290, 0.12).sample(FLOODS, Seeds.generator(1));
      margin =
          family.equals("gev")
              ? MarginFamily.GEV.of(820, 290, 0.12)
              : MarginFamily.LOG_PEARSON3.of(2.98, 0.17, 0.3);
    }
  }

  /** A copula fitted to the pairs. */
  @State(Scope.Thread)
  public static class Pairs {
    @Param({"gumbel", "gaussian", "t"})
    public String family;

    ContinuousCopula copula;

    @Setup
    public void fit() {
      PairSample sample = PairSample.of(PAIRS[0], PAIRS[1]);
      copula =
          (ContinuousCopula)
              CopulaFit.maximumLikelihood(CopulaFamily.named(family), 0, sample).copula();
    }
  }

  /** Independent normal draws. */
  @State(Scope.Thread)
  public static class Chains {
    final double[][] draws =
        IntStream.range(0, 4)
            .mapToObj(chain -> MarginFamily.NORMAL.of(0, 1).sample(500, Seeds.generator(chain)))
            .toArray(double[][]::new);
  }

  @Benchmark
  public double margin(Margins state) {
    return state.margin.evaluate(state.peaks, state.cdf);
  }

  @Benchmark
  public double copula(Pairs state) {
    return state.copula.logLikelihood(PAIRS[0], PAIRS[1]);
  }

  @Benchmark
  public double exceedance(Pairs state) {
    return state.copula.bothExceed(0.99, 0.98);
  }

  @Benchmark
  public ChainDiagnostics diagnostics(Chains state) {
    return ChainDiagnostics.of(state.draws);
  }

  static void measure(Consumer<Row> table) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Kernels.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .warmupIterations(2)
            .warmupTime(TimeValue.milliseconds(500))
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(200))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    for (RunResult result : new Runner(options).run()) {
      String title = TITLES.get(result.getPrimaryResult().getLabel());
      table.accept(
          Row.plain(
              "JMH: " + title.formatted(result.getParams().getParam("family")),
              result.getPrimaryResult().getScore(),
              "µs"));
    }
  }
}
