package org.freshet.e2e.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freshet.e2e.calibration.Trial.Outcome;
import org.freshet.e2e.calibration.Trial.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The calibration at a size that catches a gross fault. A few points of coverage need the command.
 */
class CalibrationTest {
  private final StringWriter printed = new StringWriter();

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(printed);
    return Calibration.commandLine().setOut(writer).setErr(writer).execute(arguments);
  }

  @Test
  void theRanksOfTrueParametersAmongTheirDrawsAreUniform() {
    RankCalibration.Result result = RankCalibration.ALL.get(0).run(120, 1);

    assertThat(result.unconverged()).isZero();
    assertThat(result.pValues()).hasSize(8);
    assertThat(result.adjusted()).as("%s", result.pValues()).isGreaterThan(0.01);
  }

  @Test
  void theDefaultIntervalsHoldTheTruthOnMostRivers(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("trials.jsonl");

    int status =
        run("coverage", "--records=8", "--floods=30", "--inference=bayes", "--log=" + file);

    assertThat(status).isZero();
    assertThat(printed.toString()).contains("| two-kinds | 30 | 1 |", "| default | 8 | 0 | 0 |");
    List<Plan> plans = Coverage.plans(List.of(30), 8, 1, Trial.Method.DEFAULT);
    List<Outcome> outcomes =
        plans.stream().map(new TrialLog(file)::trial).map(Trial::pooled).toList();
    assertThat(Files.readAllLines(file)).as("no trial is run twice").hasSize(8);
    for (int quantity = 0; quantity < Trial.QUANTITIES.size(); quantity++) {
      // Intervals that hold the truth 90% of the time do worse once in 200 sets of eight.
      assertThat(new Tally(outcomes, quantity).held()).isGreaterThanOrEqualTo(5 / 8.0);
    }
    // A Gumbel fit's interval spans a factor of about 1.4, and a free tail should not treble that.
    assertThat(new Tally(outcomes, 0).width()).isBetween(1.4, 4.0);
  }

  @Test
  void tooFewResamplesAreRefusedBeforeAnyWork() {
    assertThat(run("coverage", "--resamples=10")).isEqualTo(2);
    assertThat(printed.toString()).contains("resamples must be from").doesNotContain("###");
  }

  @Test
  void aMissingFolderOfGaugesIsRefusedBeforeAnyWork(@TempDir Path folder) {
    assertThat(run("--data=" + folder.resolve("absent"))).isEqualTo(2);
    assertThat(printed.toString()).startsWith("There is no folder");
  }
}
