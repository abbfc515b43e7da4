package org.freshet.cli.partition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freshet.cli.Output;
import org.freshet.cli.risk.ModelFile;
import org.freshet.messages.partition.PartitionReport;
import org.freshet.messages.risk.RiskModel;
import org.freshet.partition.Method;
import org.freshet.partition.PartitionRequest;
import org.freshet.partition.Question;
import org.freshet.partition.UncertaintyPartition;
import org.freshet.statistics.partition.Levels;
import org.freshet.statistics.partition.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet partition}. */
@Command(
    name = "partition",
    description = "Show where the uncertainty of a risk figure comes from.",
    footer =
        "%nExample:%n  freshet partition assessment.json --method subsampling --scenario or"
            + " --return-period 100")
public final class PartitionCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "An assessment, or a model file with draws.")
  Path file = Path.of("");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "anova, subsampling or shapley (default: shapley).")
  String method = Method.SHAPLEY.id();

  @Option(
      names = "--levels",
      split = ",",
      paramLabel = "P",
      description =
          "The quantiles of its draws at which each factor is set (default: 0.05,0.5,0.95; for"
              + " subsampling 0.1,0.5,0.9).")
  @Nullable List<Double> levels;

  @Option(
      names = "--response",
      paramLabel = "NAME",
      description =
          "failure-probability (default), return-period, log-return-period or return-level.")
  String response = Quantity.FAILURE_PROBABILITY.id();

  @Option(
      names = "--scenario",
      split = ",",
      paramLabel = "NAME",
      description =
          "or, and, kendall, a variable's name or any other scenario of the risk command (default:"
              + " and; for a return level, each variable).")
  @Nullable List<String> scenarios;

  @Option(
      names = {"--return-period", "--return-periods"},
      split = ",",
      paramLabel = "YEARS",
      description = "Of the design, or of the return level (default: 500).")
  List<Double> returnPeriods = new ArrayList<>(List.of(500.0));

  @Option(
      names = "--service-years",
      split = ",",
      paramLabel = "YEARS",
      description = "The service life of a failure probability (default: 30).")
  List<Double> serviceYears = new ArrayList<>(List.of(30.0));

  @Option(
      names = "--record-years",
      paramLabel = "YEARS",
      description = "The length of the record behind a model file. An assessment knows its own.")
  @Nullable Double recordYears;

  @Option(
      names = "--more-years",
      split = ",",
      paramLabel = "YEARS",
      description = "Project the interval after so many more years of record (default: 10,25).")
  List<Integer> moreYears = new ArrayList<>(PartitionRequest.MORE_YEARS);

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draws the designs, where there are over ten million (default: 0).")
  long seed;

  @Mixin Output output = new Output();

  @Override
  public void run() {
    Method chosen = Method.named(method);
    Levels given = levels == null ? null : new Levels(levels);
    RiskModel model = ModelFile.read(file);
    PartitionRequest request =
        new PartitionRequest(
            questions(model.variables()), chosen, given, recordYears, moreYears, seed);
    PartitionReport report = UncertaintyPartition.answer(model, request, output.progress());
    output.warn(report.warnings());
    output.print(report, () -> PartitionText.of(report));
  }

  private List<Question> questions(List<String> variables) {
    Quantity quantity = Quantity.named(response);
    boolean marginal = quantity == Quantity.RETURN_LEVEL || variables.size() == 1;
    List<String> usual = marginal ? variables : List.of("and");
    List<Double> lives = quantity == Quantity.FAILURE_PROBABILITY ? serviceYears : List.of(1.0);
    List<Question> questions = new ArrayList<>();
    for (String scenario : scenarios == null ? usual : scenarios) {
      for (double period : returnPeriods) {
        lives.forEach(life -> questions.add(new Question(quantity, scenario, period, life)));
      }
    }
    return questions;
  }
}
