package org.freshet.cli.risk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.freshet.messages.model.CopulaDocument;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.model.VineDocument;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.statistics.Interval;
import org.junit.jupiter.api.Test;

class AssessmentTextTest {
  @Test
  void itSaysWhatItWasMadeFromAndWhatEachFigureMeans() {
    assertThat(AssessmentText.of(SyntheticGauge.PLAIN))
        .startsWith("Synthetic: 40 floods from 1981-03-0")
        .containsSubsequence(
            "Warnings",
            "Far beyond the record",
            "Return levels",
            "peak (m³/s)",
            "Design events",
            "each variable's own",
            "100-year  kendall",
            "failure needs them together",
            "Converged")
        .doesNotContain("NaN", "Infinity", "null");
  }

  @Test
  void eachEdgeOfAVineIsShownWithItsRotation() {
    CopulaDocument turned = new CopulaDocument("gumbel", 90, List.of(1.5));
    CopulaDocument none = new CopulaDocument("independence", null, List.of());
    VineDocument vine =
        new VineDocument(
            List.of("D", "V", "Q"),
            List.of(
                new VineDocument.Edge(List.of("D", "V"), List.of(), none),
                new VineDocument.Edge(List.of("D", "Q"), List.of("V"), turned)));
    assertThat(AssessmentText.copulas(new ModelDocument(1, List.of(), null, vine, null)))
        .containsExactly("D with V independence", "D with Q given V gumbel 90°(1.5)");
  }

  @Test
  void aWideIntervalGetsFewerDigits() {
    assertThat(Cells.level(new Interval(1234.5, 1111.1, 1456.7))).isEqualTo("1230 (1110 to 1460)");
    assertThat(Cells.level(new Interval(1234.5, 912.3, 2345.6))).isEqualTo("1200 (910 to 2300)");
    assertThat(Cells.level(new Interval(1215.84, 1215.31, 1216.92)))
        .isEqualTo("1215.8 (1215.3 to 1216.9)");
    assertThat(Cells.level(Interval.of(58.75213))).isEqualTo("58.752");
  }

  @Test
  void aConditionalEventSaysWhichValueIsHeldAndWhichBoundIsOpen() {
    OpenInterval held = OpenInterval.of(Interval.of(685.42));
    OpenInterval open = OpenInterval.of(new Interval(271.3, 228.8, Double.POSITIVE_INFINITY));
    assertThat(Cells.event(List.of(held, open)))
        .containsExactly("685.42 (held)", "271 (229 or more)");
    assertThat(Cells.event(List.of(held, held))).containsOnly("685.42");
  }

  @Test
  void anUnboundedPeriodIsBeyondTheModelsRange() {
    double endless = Double.POSITIVE_INFINITY;

    assertThat(Cells.period(OpenInterval.of(new Interval(812, 96, endless))))
        .isEqualTo("810 (96 to beyond the model's range)");
    assertThat(Cells.period(OpenInterval.of(new Interval(endless, 96, endless))))
        .isEqualTo("beyond the model's range (at least 96)");
  }

  @Test
  void failureIsNeverShownAsCertainOrImpossible() {
    assertThat(Cells.probability(new Interval(0.5, 0, 1))).isEqualTo("50% (<0.001% to >99%)");
  }
}
