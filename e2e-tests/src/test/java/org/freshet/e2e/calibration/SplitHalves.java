package org.freshet.e2e.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.model.JointModels;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.FitMethod;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.freshet.statistics.risk.PooledRisk;

/**
 * A record cut in two, with each half scored by the fits to the other.
 *
 * @param converged how many of the two default fits did so; a refused half scores no floods
 */
record SplitHalves(List<Comparison> comparisons, int converged) {
  /** One value that was held back, as the default and a GEV by L-moments foretold it. */
  record Comparison(String variable, Score freshet, Score gev) {}

  /** Alternate years share any change in the river; early and late years do not. */
  enum Cut {
    ALTERNATE("alternate years"),
    EARLY_LATE("early and late years");

    final String label;

    Cut(String label) {
      this.label = label;
    }

    IntPredicate firstHalf(int size) {
      return this == ALTERNATE ? i -> i % 2 == 0 : i -> i < size / 2;
    }
  }

  static SplitHalves of(FloodSeries series, Cut cut) {
    List<Comparison> comparisons = new ArrayList<>();
    int converged = 0;
    IntPredicate first = cut.firstHalf(series.size());
    for (IntPredicate fitted : List.of(first, first.negate())) {
      List<Variable> seen = part(series, fitted);
      Optional<JointModels> models = Cores.attempt(seen, series.eventsPerYear(), series.settings());
      if (models.isPresent()) {
        converged += models.get().diagnostics().converged() ? 1 : 0;
        PooledRisk risk = PooledRisk.of(models.get().toPooledDraws());
        List<Variable> unseen = part(series, fitted.negate());
        for (int i = 0; i < seen.size(); i++) {
          comparisons.addAll(compare(risk, seen.get(i), unseen.get(i).sample()));
        }
      }
    }
    return new SplitHalves(comparisons, converged);
  }

  static Margin byLMoments(Variable variable) {
    return MarginEstimator.of(MarginFamily.GEV).fit(FitMethod.LMOMENTS, variable.sample()).margin();
  }

  private static List<Comparison> compare(PooledRisk risk, Variable seen, double[] unseen) {
    List<Margin> draws = risk.draws().stream().map(draw -> draw.margin(seen.name())).toList();
    Margin plain = byLMoments(seen);
    double scale = Arrays.stream(seen.sample()).average().orElseThrow();
    List<Score> freshet = Score.of(draws, risk.eventsPerYear(), scale, unseen);
    List<Score> gev = Score.of(List.of(plain), risk.eventsPerYear(), scale, unseen);
    return IntStream.range(0, unseen.length)
        .mapToObj(i -> new Comparison(seen.name(), freshet.get(i), gev.get(i)))
        .toList();
  }

  private static List<Variable> part(FloodSeries series, IntPredicate chosen) {
    return series.variables().stream()
        .map(
            whole ->
                new Variable(
                    whole.name(),
                    whole.unit(),
                    whole.description(),
                    whole.threshold(),
                    IntStream.range(0, series.size())
                        .filter(chosen)
                        .mapToObj(whole.values()::get)
                        .toList()))
        .toList();
  }
}
