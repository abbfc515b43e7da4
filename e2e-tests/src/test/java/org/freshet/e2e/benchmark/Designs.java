package org.freshet.e2e.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.freshet.e2e.Launch;
import org.freshet.messages.Json;
import org.freshet.messages.risk.RiskModel;
import org.freshet.partition.Method;
import org.freshet.partition.PartitionRequest;
import org.freshet.partition.Question;
import org.freshet.partition.UncertaintyPartition;
import org.freshet.statistics.Progress;
import org.freshet.statistics.partition.Levels;
import org.freshet.statistics.partition.Quantity;

/** Full subsampling of five levels of six factors, which is a million two-level designs. */
final class Designs {
  private static final List<Double> LEVELS = List.of(0.05, 0.25, 0.5, 0.75, 0.95);

  private Designs() {}

  static void measure(Consumer<Row> table) throws IOException, InterruptedException {
    Launch fit =
        Launch.of(
            "analyse",
            Inputs.FLOODS,
            "--table",
            "--margins=gev,lognormal",
            "--copula=joe",
            "--json");
    RiskModel model = RiskModel.read(Json.write(fit.json()));
    PartitionRequest request =
        new PartitionRequest(
            List.of(new Question(Quantity.FAILURE_PROBABILITY, "kendall", 500, 30)),
            Method.SUBSAMPLING,
            new Levels(LEVELS),
            null,
            PartitionRequest.MORE_YEARS,
            0);
    double seconds =
        Cpu.warm(2, 3, run -> UncertaintyPartition.answer(model, request, Progress.SILENT));
    table.accept(Row.atMost("a partition over a million designs, warm", 2, seconds, "s of CPU"));
    Cost cost =
        Cost.of(
            "partition",
            fit.folder().resolve("out"),
            "--method=subsampling",
            "--scenario=kendall",
            "--levels=" + LEVELS.stream().map(String::valueOf).collect(Collectors.joining(",")));
    table.accept(Row.atMost("the same: memory of `partition`", 256, cost.megabytes(), "MB"));
  }
}
