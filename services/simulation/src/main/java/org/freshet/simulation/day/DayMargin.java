package org.freshet.simulation.day;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.freshet.messages.basin.BasinModel.GaugeMargin;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;

/**
 * A gauge's flow on one calendar day: zero with some probability, and otherwise a distribution, cut
 * off at zero where its family reaches below.
 */
public final class DayMargin {
  private final double dry;
  private final Margin wet;
  private final boolean passed;
  private final double aboveZero;

  DayMargin(double dry, Margin wet, boolean passed) {
    this.dry = dry;
    this.wet = wet;
    this.passed = passed;
    aboveZero = wet.survival(0);
  }

  static DayMargin of(GaugeMargin document) {
    MarginFamily family = MarginFamily.named(document.family());
    double[] parameters =
        family.parameterNames().stream()
            .mapToDouble(name -> Objects.requireNonNull(document.parameters().get(name), name))
            .toArray();
    return new DayMargin(document.dry(), family.of(parameters), document.passed());
  }

  /** The flow that is not exceeded with probability u. */
  public double flow(double u) {
    return u <= dry ? 0 : Math.max(0, wet.inverseSurvival(aboveZero * (1 - u) / (1 - dry)));
  }

  /** The probability of not exceeding a flow; for no flow, the middle of the dry days. */
  public double probability(double flow) {
    return flow <= 0 ? dry / 2 : 1 - (1 - dry) * wet.survival(flow) / aboveZero;
  }

  public MarginFamily family() {
    return wet.family();
  }

  /** Whether the family passed the Kolmogorov-Smirnov screen. */
  public boolean passed() {
    return passed;
  }

  GaugeMargin toDocument(String gauge) {
    List<String> names = family().parameterNames();
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      parameters.put(names.get(i), wet.parameters()[i]);
    }
    return new GaugeMargin(gauge, dry, family().id(), parameters, passed);
  }
}
