package org.freshet.e2e.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.freshet.e2e.calibration.SplitHalves.Cut;
import org.freshet.messages.settings.Inference;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code e2e-tests/run calibration}. */
@Command(
    name = "e2e-tests/run calibration",
    description = "Measure whether Freshet's intervals mean what they say, and print the tables.",
    showDefaultValues = true,
    sortOptions = false)
public final class Calibration implements Callable<Integer> {
  private static final int TRIALS_A_REPORT = 50;

  enum Part {
    RANKS,
    COVERAGE,
    GAUGES
  }

  @Spec CommandSpec command;

  @Parameters(paramLabel = "PART", description = "Any of ranks, coverage and gauges.")
  List<Part> parts = List.of(Part.values());

  @Option(names = "--records", description = "Records of each model (ranks) or length (coverage).")
  int records = 400;

  @Option(names = "--floods", split = ",", description = "The lengths of the records (coverage).")
  List<Integer> lengths = List.of(30, 60);

  @Option(names = "--inference", split = ",", description = "The kinds to compare (coverage).")
  List<String> inferences = List.of("bayes", "bootstrap");

  @Option(names = "--resamples", description = "The size of each bootstrap (coverage).")
  int resamples = 1_000;

  @Option(names = "--seed", description = "Chooses the simulated records.")
  long seed = 1;

  @Option(
      names = "--log",
      description =
          "Keeps each coverage trial, and skips those it holds. Delete it when the code changes.")
  @Nullable Path log;

  @Option(names = "--data", description = "A folder of gauge files (gauges).")
  Path data = Path.of(System.getProperty("freshet.root", "."), "../shared/data/daily").normalize();

  @Option(names = "--help", usageHelp = true, description = "Show this.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Calibration()).setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  public Integer call() throws IOException {
    if (records < 1 || Collections.min(lengths) < 1) {
      throw new ParameterException(
          command.commandLine(), "--records and --floods must be 1 or more");
    }
    if (parts.contains(Part.GAUGES) && !Files.isDirectory(data)) {
      throw new ParameterException(
          command.commandLine(),
          "There is no folder "
              + data
              + ": give --data, or name only the parts ranks and coverage");
    }
    List<Trial.Method> methods = methods();
    for (Part part : parts) {
      switch (part) {
        case RANKS -> print(RankCalibration.table(records, seed));
        case COVERAGE -> coverage(methods).tables().forEach(this::print);
        case GAUGES -> {
          RealGauges gauges = RealGauges.in(data);
          print(gauges.wholeRecords());
          for (Cut cut : Cut.values()) {
            print(gauges.halves(cut));
          }
        }
      }
    }
    return 0;
  }

  private List<Trial.Method> methods() {
    try {
      return inferences.stream()
          .map(Inference::named)
          .distinct()
          .map(kind -> Trial.Method.of(kind, resamples))
          .toList();
    } catch (BadInputException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
  }

  private Coverage coverage(List<Trial.Method> methods) throws IOException {
    Function<Trial.Plan, Trial> run = log == null ? Trial::of : new TrialLog(log)::trial;
    List<Trial.Plan> plans = new ArrayList<>();
    methods.forEach(method -> plans.addAll(Coverage.plans(lengths, records, seed, method)));
    List<Trial> trials = new ArrayList<>();
    for (Trial.Plan plan : plans) {
      trials.add(run.apply(plan));
      if (trials.size() % TRIALS_A_REPORT == 0) {
        command.commandLine().getErr().println(trials.size() + " of " + plans.size() + " records");
      }
    }
    return new Coverage(trials);
  }

  private void print(MarkdownTable table) {
    command.commandLine().getOut().println(table);
  }
}
