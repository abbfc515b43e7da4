package org.freshet.statistics.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Variance;
import org.freshet.statistics.Interval;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.partition.shares.FamilyShares;
import org.freshet.statistics.risk.Recurrence;
import org.freshet.statistics.risk.Scenario;

/**
 * A response over the draws of all the weighted candidates.
 *
 * <p>Candidates differ in their parameters, but a response sees each part through one number: a
 * margin through its chance of passing the threshold, and the dependence through the probability
 * that it gives the design. Those numbers are the factors here.
 */
public final class PooledPartition {
  /** The name of the share that lies between the candidates. */
  public static final String MODEL_CHOICE = "modelChoice";

  private final Response response;
  private final JointModel reference;
  private final List<Part> parts;
  private final Effort effort;
  private final List<CandidateDraws> candidates = new ArrayList<>();

  /** Evaluates candidates of the same variables, whose sizes are in proportion to their weights. */
  public PooledPartition(List<ModelDraws> pooled, Response response) {
    this.response = response;
    reference = pooled.get(0).estimate();
    parts = Part.of(reference, response);
    effort =
        pooled.stream()
            .map(candidate -> Effort.of(candidate.estimate(), response.scenario()))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    double kept = (double) effort.pooledDraws() / pooled.stream().mapToInt(ModelDraws::size).sum();
    List<ToDoubleFunction<JointModel>> summaries = parts.stream().map(this::summary).toList();
    int before = 0;
    for (ModelDraws candidate : pooled) {
      // Rounding the running total keeps the weights, even if a slight candidate gets no draw.
      long count = Math.round(kept * (before + candidate.size())) - Math.round(kept * before);
      before += candidate.size();
      if (count > 0) {
        candidates.add(new CandidateDraws(candidate.thinned((int) count), response, summaries));
      }
    }
  }

  private ToDoubleFunction<JointModel> summary(Part part) {
    if (response.scenario().isMarginal()) {
      return response::basis;
    }
    if (!part.isDependence()) {
      double threshold = response.thresholds().get(part.index());
      return model -> model.margins().get(part.index()).survival(threshold);
    }
    // Every scenario's probability there moves with that of "and", which is the cheapest.
    double[] design = Recurrence.levels(reference, response.returnPeriod());
    return model -> Scenario.AND.probability(part.replace(reference, model), design);
  }

  /** The response's median and 90% bounds. A return period's may be infinite. */
  public Interval interval() {
    return Interval.of(all(CandidateDraws::values));
  }

  /** How many draws took part. */
  public int draws() {
    return all(CandidateDraws::values).length;
  }

  /** How many draws have no finite response, and so are in the interval but in no share. */
  public int unbounded() {
    return draws() - usable(all(CandidateDraws::values)).length;
  }

  /**
   * The share of each variable, of the dependence and of the choice of model, unless the draws are
   * too few or the response does not vary.
   *
   * <p>The choice of model has the variance between the candidates' means. Shapley effects divide
   * the rest, candidate by candidate, with the dependence coming last: its draws move with the
   * margins' scales, and it would otherwise be blamed for their doing.
   */
  public Optional<Map<String, Double>> sources() {
    DoubleUnaryOperator scale = steadyScale();
    double[] effects = new double[parts.size()];
    List<double[]> groups = new ArrayList<>();
    for (CandidateDraws candidate : candidates) {
      double[] values = Arrays.stream(candidate.values()).map(scale).toArray();
      double weight = sumOfSquares(usable(values));
      ShapleyEffects.lastComingLast(candidate.summaries(), values)
          .ifPresent(own -> Arrays.setAll(effects, i -> effects[i] + weight * own[i]));
      groups.add(usable(values));
    }
    if (!(Arrays.stream(effects).sum() > 0)) {
      return Optional.empty();
    }
    double choice = shareBetween(groups.stream().filter(group -> group.length > 0).toList());
    double[] shares = ShapleyEffects.shares(effects);
    Map<String, Double> sources = new LinkedHashMap<>();
    for (int i = 0; i < shares.length; i++) {
      sources.put(parts.get(i).name(), (1 - choice) * shares[i]);
    }
    if (candidates.size() > 1) {
      sources.put(MODEL_CHOICE, choice);
    }
    return Optional.of(sources);
  }

  /**
   * The scale on which sources are judged. Under a heavy tail the plain variance is that of a few
   * draws far outside the interval. So periods and positive levels count by their logarithms, and
   * the outermost 1% of the draws on each side count as if they lay at that quantile.
   */
  private DoubleUnaryOperator steadyScale() {
    double[] values = usable(all(CandidateDraws::values));
    if (values.length == 0) {
      return y -> y;
    }
    double[] ends = Quantiles.of(values, 0.01, 0.99);
    boolean logarithmic =
        switch (response.quantity()) {
          case FAILURE_PROBABILITY, LOG_RETURN_PERIOD -> false;
          case RETURN_PERIOD, RETURN_LEVEL -> ends[0] > 0;
        };
    return y -> {
      double held = Response.isUsable(y) ? Math.max(ends[0], Math.min(ends[1], y)) : Double.NaN;
      return logarithmic ? Math.log(held) : held;
    };
  }

  /** Kelley's (1935) ε², which takes off what the means of equal groups would differ by chance. */
  private static double shareBetween(List<double[]> groups) {
    double[] all = groups.stream().flatMapToDouble(Arrays::stream).toArray();
    double within = groups.stream().mapToDouble(PooledPartition::sumOfSquares).sum();
    double left = within / (all.length - groups.size()) / Variance.of(all).getAsDouble();
    return groups.size() > 1 ? Math.max(0, 1 - left) : 0;
  }

  private static double sumOfSquares(double[] values) {
    return values.length < 2 ? 0 : Variance.of(values).getAsDouble() * (values.length - 1);
  }

  private static double[] usable(double[] values) {
    return Arrays.stream(values).filter(Response::isUsable).toArray();
  }

  /**
   * The interval to expect after more years of record. Each candidate's draws close in on their
   * median by √(n / (n + more)), in the logarithm of the probability or level. The candidates keep
   * their medians and weights, so no gain in the choice of model is counted.
   */
  public Interval narrowed(double recordYears, double moreYears) {
    double factor = Math.sqrt(recordYears / (recordYears + moreYears));
    double[] bases = all(candidate -> drawnIn(candidate.bases(), factor));
    return Interval.of(
        Arrays.stream(bases).map(b -> response.fromBasis(b, reference.eventsPerYear())).toArray());
  }

  private static double[] drawnIn(double[] bases, double factor) {
    double median = Quantiles.of(bases, 0.5)[0];
    boolean logarithmic = median > 0 && Arrays.stream(bases).allMatch(basis -> basis >= 0);
    return Arrays.stream(bases)
        .map(
            b ->
                logarithmic
                    ? median * Math.pow(b / median, factor)
                    : median + factor * (b - median))
        .toArray();
  }

  /** The families as factors of a design, unless no part has two to choose from. */
  public Optional<FamilyShares> families() {
    return FamilyDesign.of(parts, candidates, response, effort);
  }

  private double[] all(Function<CandidateDraws, double[]> values) {
    return candidates.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }
}
