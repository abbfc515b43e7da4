package org.freshet.e2e.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.e2e.Launch;
import org.freshet.formats.EventTable;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineFit;
import org.freshet.statistics.vine.VineSampler;
import org.freshet.statistics.vine.VineSelection;

/** Fitting and simulating vines. */
final class Vines {
  /** Of vinecopulib 0.7.3 on the same table: a log-likelihood of 8619.87 with 45 parameters. */
  private static final double PEER_AIC = -2 * 8619.87 + 2 * 45;

  private static final int ROWS = 100_000;

  private Vines() {}

  static void measure(Consumer<Row> table) throws IOException, InterruptedException {
    EventTable sample = EventTable.read(Inputs.reference("vine-10.csv"));
    List<String> names = sample.numericColumns();
    double[][] columns = names.stream().map(sample::column).toArray(double[][]::new);
    List<VineFit> fits = new ArrayList<>();
    double seconds =
        Cpu.warm(
            1,
            1,
            run ->
                fits.add(Workers.ONE.confine(() -> VineSelection.defaults().fit(names, columns))));
    table.accept(
        Row.atMost(
            "select and fit a vine on `vine-10.csv`, warm, one thread", 8, seconds, "s of CPU"));
    table.accept(Row.atMost("its AIC less vinecopulib's", 10, fits.get(0).aic() - PEER_AIC, ""));
    seconds = Cpu.warm(1, 1, seed -> draw(fits.get(0).vine(), seed));
    table.accept(Row.atMost("100,000 rows from it, warm, one thread", 4, seconds, "s of CPU"));
    table.accept(augusts());
  }

  private static void draw(Vine vine, long seed) {
    VineSampler sampler = vine.sampler();
    UniformRandomProvider random = Seeds.generator(seed);
    double[] row = new double[vine.variables().size()];
    for (int i = 0; i < ROWS; i++) {
      sampler.draw(random, row);
    }
  }

  private static Row augusts() throws IOException, InterruptedException {
    String work = "`simulate` 20,000 Augusts on the Delaware, fitting included";
    Path basin = Inputs.SHARED.resolve("data/daily/delaware-basin.csv");
    if (!Files.exists(basin)) {
      return Row.skipped(work, "there is no ../shared/data/daily");
    }
    Path traces = Launch.scratch().resolve("august.csv");
    Cost cost =
        Cost.of(
            "simulate",
            basin,
            "--start=2024-08-01",
            "--days=31",
            "--traces=20000",
            "--out",
            traces);
    Files.delete(traces);
    return Row.atMost(work, 60, cost.wallSeconds(), "s")
        .noting(Row.figure(cost.cpuSeconds(), "s of CPU"));
  }
}
