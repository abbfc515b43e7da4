package org.freshet.statistics.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.freshet.statistics.partition.shares.Anova;
import org.freshet.statistics.partition.shares.Anova.Interaction;
import org.freshet.statistics.partition.shares.Anova.MainEffect;
import org.freshet.statistics.partition.shares.Anova.Term;

/** Sums of squares of a full factorial design with one value a cell (Montgomery 2013). */
final class AnovaTable {
  /** An error below this share of the total is rounding, and F would mean nothing. */
  private static final double LEAST_ERROR = 1e-12;

  private final Factors factors;
  private final Effects effects;

  private AnovaTable(Factors factors, Effects effects) {
    this.factors = factors;
    this.effects = effects;
  }

  /** The analysis of a response that varies. {@code values} holds each factor's at its levels. */
  static Anova of(Factors factors, double[][] values, Effects effects) {
    return new AnovaTable(factors, effects).analyse(values);
  }

  private Anova analyse(double[][] values) {
    int count = factors.count();
    double[] shares = new double[count + 1];
    List<Source> sources = new ArrayList<>();
    List<MainEffect> mainEffects = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      shares[j] = mainShare(j);
      sources.add(new Source(factors.name(j), shares[j], effects.levels(j) - 1));
      mainEffects.add(mainEffect(j, values[j]));
    }
    shares[count] = Math.max(0, 1 - Arrays.stream(shares).sum());
    List<Interaction> interactions = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      for (int k = j + 1; k < count; k++) {
        Interaction pair = interaction(j, k);
        int freedom = (effects.levels(j) - 1) * (effects.levels(k) - 1);
        sources.add(new Source(pair.first() + ":" + pair.second(), pair.share(), freedom));
        interactions.add(pair);
      }
    }
    return new Anova(
        factors.byName(shares),
        factors.byGroup(shares),
        effects.size(),
        effects.missing(),
        table(sources),
        mainEffects,
        interactions);
  }

  private double mainShare(int j) {
    double sum = 0;
    for (int a = 0; a < effects.levels(j); a++) {
      sum += effects.main(j, a) * effects.main(j, a);
    }
    return sum / effects.levels(j) / effects.variance();
  }

  private MainEffect mainEffect(int j, double[] values) {
    return new MainEffect(
        factors.name(j),
        Arrays.stream(values).boxed().toList(),
        IntStream.range(0, values.length)
            .mapToObj(a -> effects.mean() + effects.main(j, a))
            .toList());
  }

  private Interaction interaction(int j, int k) {
    double sum = 0;
    List<List<Double>> means = new ArrayList<>();
    for (int a = 0; a < effects.levels(j); a++) {
      List<Double> row = new ArrayList<>();
      for (int b = 0; b < effects.levels(k); b++) {
        double joint = effects.pair(j, a, k, b) - effects.main(j, a) - effects.main(k, b);
        sum += joint * joint;
        row.add(effects.mean() + effects.pair(j, a, k, b));
      }
      means.add(row);
    }
    double share = sum / (effects.levels(j) * effects.levels(k)) / effects.variance();
    return new Interaction(factors.name(j), factors.name(k), share, means);
  }

  private List<Term> table(List<Source> sources) {
    int freedom = effects.size() - effects.missing() - 1;
    Source error =
        new Source(
            "error",
            Math.max(0, 1 - sources.stream().mapToDouble(Source::share).sum()),
            Math.max(0, freedom - sources.stream().mapToInt(Source::freedom).sum()));
    boolean testable = error.freedom() > 0 && error.share() > LEAST_ERROR;
    List<Term> table = new ArrayList<>();
    for (Source source : sources) {
      table.add(testable ? tested(source, error) : untested(source));
    }
    table.add(untested(error));
    table.add(untested(new Source("total", 1, freedom)));
    return table;
  }

  private Term untested(Source source) {
    double sum = source.share() * effects.variance() * effects.size();
    Double meanSquare = source.freedom() > 0 ? sum / source.freedom() : null;
    return new Term(source.name(), sum, source.freedom(), meanSquare, null, null, source.share());
  }

  private Term tested(Source source, Source error) {
    Term term = untested(source);
    double f = source.share() / source.freedom() / (error.share() / error.freedom());
    double p = FDistribution.of(source.freedom(), error.freedom()).survivalProbability(f);
    return new Term(
        source.name(),
        term.sumOfSquares(),
        source.freedom(),
        term.meanSquare(),
        f,
        p,
        term.share());
  }

  private record Source(String name, double share, int freedom) {}
}
