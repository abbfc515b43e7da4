package org.freshet.marginalfit;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.Variable;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.FitMethod;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.freshet.statistics.trend.MannKendall;
import org.freshet.statistics.trend.Pettitt;

/** Judges whether a record can bear a frequency analysis, before any family is fitted. */
final class RecordReview {
  private static final int FEWEST_EVENTS = 10;
  private static final int FEWEST_WITHOUT_WARNING = 30;
  private static final int FEWEST_DISTINCT_VALUES = 4;
  private static final double LEVEL = 0.05;

  /** Equal values that make up this share of a record move the tests of fit by themselves. */
  private static final double TIED_SHARE = 0.15;

  private RecordReview() {}

  /**
   * The warnings about a record.
   *
   * @param floods those behind the values; none for a table
   * @throws BadInputException with the reason, if it cannot be assessed
   */
  static List<String> of(List<Variable> variables, List<Flood> floods) {
    int size = variables.isEmpty() ? 0 : variables.get(0).values().size();
    String events = floods.isEmpty() ? "events" : "floods";
    if (size < FEWEST_EVENTS) {
      throw new BadInputException(
          "an assessment needs %s %s or more, but the record has %s"
              .formatted(FEWEST_EVENTS, events, size));
    }
    List<String> warnings = new ArrayList<>();
    if (size < FEWEST_WITHOUT_WARNING) {
      warnings.add(
          "The record has only %s %s. With fewer than %s, rare values are very uncertain."
              .formatted(size, events, FEWEST_WITHOUT_WARNING));
    }
    for (Variable variable : variables) {
      check(variable, size);
      change(variable, floods).ifPresent(warnings::add);
      ties(variable).ifPresent(warnings::add);
    }
    return List.copyOf(warnings);
  }

  private static void check(Variable variable, int size) {
    String name = variable.name();
    List<Double> values = variable.values();
    if (values.size() != size) {
      throw new BadInputException(
          "%s has %s values for %s events".formatted(name, values.size(), size));
    }
    long distinct = values.stream().distinct().count();
    if (distinct == 1) {
      throw new BadInputException(
          "%s is constant (%s in all %s events), so no distribution can be fitted to it"
              .formatted(name, Figures.significant(values.get(0), 6), size));
    }
    if (distinct < FEWEST_DISTINCT_VALUES) {
      throw new BadInputException(
          "%s takes only %s different values, too few for a continuous distribution"
              .formatted(name, distinct));
    }
    Double threshold = variable.threshold();
    if (threshold != null && Collections.min(values) < threshold) {
      throw new BadInputException(
          "%s has the value %s, which is below its threshold of %s"
              .formatted(name, Collections.min(values), threshold));
    }
    try {
      // What stops the normal distribution stops every family.
      MarginEstimator.of(MarginFamily.NORMAL).fit(FitMethod.MLE, variable.sample());
    } catch (BadInputException cannotFit) {
      throw new BadInputException(name + " cannot be fitted: " + cannotFit.getMessage(), cannotFit);
    }
  }

  private static Optional<String> change(Variable variable, List<Flood> floods) {
    MannKendall trend = MannKendall.of(variable.sample());
    Pettitt step = Pettitt.of(variable.sample());
    List<String> findings = new ArrayList<>();
    if (trend.pValue() < LEVEL) {
      findings.add(
          "%s trend (Mann-Kendall, %s)"
              .formatted(trend.score() > 0 ? "a rising" : "a falling", chance(trend.pValue())));
    }
    if (step.pValue() < LEVEL) {
      String last =
          floods.size() == variable.values().size()
              ? "the flood of " + floods.get(step.before() - 1).peakTime()
              : "event " + step.before();
      findings.add(
          "a step change %s after %s (Pettitt, %s)"
              .formatted(step.score() > 0 ? "upwards" : "downwards", last, chance(step.pValue())));
    }
    if (findings.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "%s record of %s shows %s. The fit assumes no change, so it may misstate today's risk."
            .formatted(
                floods.isEmpty() ? "If its rows are in time order, the" : "The",
                variable.name(),
                String.join(" and ", findings)));
  }

  private static Optional<String> ties(Variable variable) {
    List<Double> values = variable.values();
    long most =
        Collections.max(
            values.stream().collect(groupingBy(Function.identity(), counting())).values());
    if (most < Math.max(4, TIED_SHARE * values.size())) {
      return Optional.empty();
    }
    return Optional.of(
        ("%s of the %s values of %s are tied at one value. The distributions are continuous, so"
                + " they fit such a record roughly and their p-values are too low.")
            .formatted(most, values.size(), variable.name()));
  }

  private static String chance(double pValue) {
    return pValue < 0.001 ? "p < 0.001" : "p = " + Figures.significant(pValue, 2);
  }
}
