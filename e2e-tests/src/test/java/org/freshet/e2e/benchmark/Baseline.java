package org.freshet.e2e.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.freshet.formats.EventTable;
import org.freshet.messages.Json;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.bayes.BayesianFit;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.freshet.statistics.mcmc.diagnostics.ChainDiagnostics;

/** The rows that are held against the same fit as an R user would run it. */
final class Baseline {
  private static final Path SCRIPT = Inputs.SHARED.resolve("baselines/joint-mcmc.R");
  private static final int RUNS = 3;
  private static final int FITS = 40;

  private Baseline() {}

  /** One posterior's least bulk effective sample size a second, which is the script's measure. */
  static void posterior(Consumer<Row> table) throws IOException, InterruptedException {
    EventTable floods = EventTable.read(Inputs.FLOODS);
    Events events =
        Events.of(
            1, List.of("peak", "volume"), List.of(floods.column("peak"), floods.column("volume")));
    rate(events, Sampler.ADAPTIVE, -4 * FITS, 0);
    double rate = rate(events, Sampler.ADAPTIVE, 0, FITS);
    String work = "one joint posterior, warm, one thread: effective draws a second";
    table.accept(
        against(
            work,
            rate,
            "",
            "essPerSecond",
            r ->
                Row.atLeast(work + ", against 10 times R's", 10 * r, rate, "")
                    .noting(Row.figure(rate / r, "times R's") + " " + Row.figure(r, ""))));
    for (Sampler slower : List.of(Sampler.METROPOLIS, Sampler.HYBRID)) {
      rate(events, slower, -1, 0);
      table.accept(
          Row.plain(
              "the same with `--sampler " + slower.id() + "`", rate(events, slower, 0, RUNS), ""));
    }
  }

  /** The script times its fit alone, so R's start and its diagnostics are not in the target. */
  static void analyse(Consumer<Row> table) throws IOException, InterruptedException {
    Cost.of("analyse", Inputs.FLOODS, "--table");
    double[] cpu = new double[RUNS];
    double[] wall = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      Cost cost = Cost.of("analyse", Inputs.FLOODS, "--table", "--seed", run);
      cpu[run] = cost.cpuSeconds();
      wall[run] = cost.wallSeconds();
    }
    String work = "`analyse` of 60 floods, JVM start included";
    table.accept(
        against(
            work,
            Cpu.median(cpu),
            "s of CPU",
            "cpuSeconds",
            r ->
                Row.atMost(work + ", against 10 fits in R", 10 * r, Cpu.median(cpu), "s of CPU")
                    .noting(Row.figure(Cpu.median(wall), "s wall"))));
  }

  private static double rate(Events events, Sampler sampler, int fromSeed, int toSeed) {
    DoubleAdder ess = new DoubleAdder();
    double seconds =
        Cpu.seconds(
            () ->
                IntStream.range(fromSeed, toSeed)
                    .forEach(seed -> ess.add(leastEss(events, sampler, seed))));
    return ess.sum() / seconds;
  }

  private static double leastEss(Events events, Sampler sampler, long seed) {
    ModelChoice choice =
        new ModelChoice(
            List.of(
                MarginEstimator.of(MarginFamily.GEV), MarginEstimator.of(MarginFamily.LOGNORMAL)),
            new Dependence.Pair(CopulaFamily.GUMBEL.of(2)));
    return new BayesianFit(SamplingPlan.of(sampler), Map.of())
        .fit(events, List.of(choice), seed, Workers.ONE).convergence().parameters().stream()
            .mapToDouble(ChainDiagnostics::bulkEss)
            .min()
            .orElseThrow();
  }

  /** The row for the median of one of the script's figures, or ours alone if it cannot run. */
  private static Row against(
      String work, double ours, String unit, String field, DoubleFunction<Row> row)
      throws InterruptedException {
    double[] figures = new double[RUNS];
    try {
      for (int run = 0; run < RUNS; run++) {
        figures[run] = runScript().required(field).asDouble();
      }
    } catch (IOException e) {
      return Row.skipped(work, Row.figure(ours, unit)).noting("not compared: " + e.getMessage());
    }
    return row.apply(Cpu.median(figures));
  }

  private static JsonNode runScript() throws IOException, InterruptedException {
    if (!Files.exists(SCRIPT)) {
      throw new IOException("there is no ../shared/baselines/joint-mcmc.R");
    }
    Process r =
        new ProcessBuilder("Rscript", SCRIPT.toString(), Inputs.FLOODS.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    byte[] json = r.getInputStream().readAllBytes();
    if (r.waitFor() != 0) {
      throw new IOException("the R script failed; it needs the packages mcmc and posterior");
    }
    return Json.read(json, JsonNode.class);
  }
}
