package org.freshet.simulation.outlook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.freshet.messages.basin.Outlook.AlertChances;
import org.freshet.messages.basin.Outlook.GaugeChance;
import org.freshet.messages.settings.LevelMarks;
import org.junit.jupiter.api.Test;

class AlertPassingTest {
  private final AlertPassing passing =
      new AlertPassing(
          List.of("a", "b", "c"),
          List.of(
              new AlertFlows(new LevelMarks(5.0, 8.0, null), true),
              new AlertFlows(new LevelMarks(5.0, null, null), true),
              new AlertFlows(new LevelMarks(5.0, 8.0, null), false)),
          List.of(
              new double[][] {{1, 1}, {1, 1}, {1, 1}},
              new double[][] {{5, 9}, {1, 1}, {1, 1}},
              new double[][] {{6, 1}, {1, 6}, {1, 1}},
              new double[][] {{1, 6}, {6, 6}, {6, 1}}));

  @Test
  void aGaugePassesItsFlowIfItDoesOnAnyDay() {
    List<GaugeChance> each =
        List.of(
            new GaugeChance("a", 5, 0.75),
            new GaugeChance("b", 5, 0.5),
            new GaugeChance("c", 5, 0.25));
    assertThat(passing.chances()).containsExactly(new AlertChances("watch", 0.75, 0.5, 0.25, each));
  }

  @Test
  void missingLevelsAndFinerStepsAreNamed() {
    assertThat(String.join("\n", passing.warnings()))
        .contains("warning alert: its flow is not known at b\n", "too low at c,");
  }
}
