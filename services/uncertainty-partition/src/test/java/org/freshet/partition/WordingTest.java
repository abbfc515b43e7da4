package org.freshet.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freshet.messages.partition.ResponsePartition.Narrowing;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.statistics.Interval;
import org.freshet.statistics.partition.Quantity;
import org.freshet.statistics.partition.Response;
import org.freshet.statistics.risk.Scenario;
import org.junit.jupiter.api.Test;

class WordingTest {
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private static Wording of(Quantity quantity, Scenario scenario) {
    Response response = new Response(quantity, scenario, 100, 50, List.of());
    return new Wording(response, List.of("peak", "volume"), "m³/s");
  }

  @Test
  void theSentenceGivesTheFigureItsSourcesInOrderAndTheGainFromMoreYears() {
    Interval interval = new Interval(0.482, 0.209, 0.791);
    Map<String, Double> sources =
        new TreeMap<>(Map.of("peak", 0.38, "volume", 0.51, "dependence", 0.01, "modelChoice", 0.1));
    List<Narrowing> narrowing = List.of(new Narrowing(25, OpenInterval.of(interval), 0.16));
    assertThat(
            of(Quantity.FAILURE_PROBABILITY, Scenario.OR)
                .summary(interval, sources, Map.of(), narrowing))
        .isEqualTo(
            "The chance in 50 years of exceeding the 100-year peak or volume is 48% (90% interval"
                + " 21% to 79%); about 50% of the uncertainty comes from the volume's distribution,"
                + " 40% from the peak's distribution and 10% from the choice of model; 25 more"
                + " years of similar record would narrow the interval by roughly 15%.");
  }

  @Test
  void aSingleSourceIsToldWithItsMainParameter() {
    Map<String, Double> shares = Map.of("peak.scale", 0.3, "peak.shape", 0.7);
    assertThat(
            of(Quantity.RETURN_LEVEL, Scenario.FIRST)
                .summary(new Interval(2468, 1902, 3811), Map.of("peak", 1.0), shares, List.of()))
        .isEqualTo(
            "The 100-year peak is 2470 m³/s (90% interval 1900 to 3810); the uncertainty comes"
                + " from the peak's distribution, above all its shape.");
  }

  @Test
  void aNegligibleChanceIsNotSplitInWords() {
    Map<String, Double> all = Map.of("peak", 1.0);
    assertThat(
            of(Quantity.FAILURE_PROBABILITY, Scenario.AND)
                .summary(new Interval(1e-9, 0, 1e-6), all, all, List.of()))
        .endsWith("together is below 0.001% throughout its 90% interval.");
  }

  @Test
  void anUnboundedReturnPeriodIsToldInWords() {
    Wording wording = of(Quantity.LOG_RETURN_PERIOD, Scenario.AND);
    Map<String, Double> all = Map.of("peak", 1.0);
    assertThat(wording.summary(new Interval(3, 2, UNBOUNDED), all, all, List.of()))
        .contains("together is 1000 years (90% interval 100 to unbounded)");
    assertThat(wording.summary(new Interval(UNBOUNDED, 2, UNBOUNDED), all, all, List.of()))
        .contains("is beyond the model's range (at least 100 years with 95% certainty)");
  }
}
