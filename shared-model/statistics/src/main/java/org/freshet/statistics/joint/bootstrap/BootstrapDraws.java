package org.freshet.statistics.joint.bootstrap;

import static org.freshet.statistics.Figures.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;

/** The refits of a bootstrap, and the count of resamples that gave none. */
public final class BootstrapDraws {
  private static final double NOTABLE_SHARE = 0.05;
  private static final double RARE = 0.01;

  private final JointModel estimate;
  private final List<String> parameters;
  private final List<JointModel> kept;
  private final int failed;
  private final int rejected;

  BootstrapDraws(
      JointModel estimate,
      List<String> parameters,
      List<JointModel> kept,
      int failed,
      int rejected) {
    this.estimate = estimate;
    this.parameters = parameters;
    this.kept = kept;
    this.failed = failed;
    this.rejected = rejected;
  }

  /** The number of refits that were kept. */
  public int size() {
    return kept.size();
  }

  /** The share of the resamples that could not be fitted. */
  public double failedShare() {
    return share(failed);
  }

  /** The share of the resamples that failed a test of fit. */
  public double rejectedShare() {
    return share(rejected);
  }

  /**
   * At most {@code count} refits. They are evenly spaced in the first variable's 1% quantile, so
   * that its return levels keep nearly the precision of all the refits.
   */
  public ModelDraws draws(int count) {
    double[] levels =
        kept.stream().mapToDouble(model -> model.margins().get(0).inverseSurvival(RARE)).toArray();
    List<Integer> order =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> levels[i]))
            .toList();
    int taken = Math.min(count, size());
    List<double[]> rows =
        IntStream.range(0, taken)
            .map(i -> order.get((int) ((i + 0.5) * size() / taken)))
            .sorted()
            .mapToObj(i -> kept.get(i).parameters())
            .toList();
    List<double[]> columns =
        parameters.stream()
            .map(estimate.parameterNames()::indexOf)
            .map(position -> rows.stream().mapToDouble(row -> row[position]).toArray())
            .toList();
    return ModelDraws.of(estimate, parameters, columns);
  }

  /** What makes the intervals narrower, or the tails heavier, than they should be. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    warnings.add(
        "The bootstrap refits one model, so its intervals leave out the doubt about which model is"
            + " right. They are too narrow, and often understate rare floods: for design, prefer"
            + " the inference 'bayes'.");
    if (rejected > 0) {
      warnings.add(
          percent(rejectedShare())
              + " of the resamples failed a test of fit and were dropped, which narrows the"
              + " intervals.");
    }
    if (failedShare() >= NOTABLE_SHARE) {
      warnings.add(percent(failedShare()) + " of the resamples could not be fitted.");
    }
    for (String variable : estimate.variables()) {
      double infinite =
          (double) kept.stream().filter(model -> hasInfiniteMean(model.margin(variable))).count()
              / size();
      if (infinite >= NOTABLE_SHARE) {
        warnings.add(
            percent(infinite)
                + " of the refits give "
                + variable
                + " a shape of 1 or more, which is an infinite mean. A bootstrap has no prior to"
                + " hold that in check: prefer the inference 'bayes'.");
      }
    }
    return List.copyOf(warnings);
  }

  private double share(int count) {
    return (double) count / (size() + failed + rejected);
  }

  private static boolean hasInfiniteMean(Margin margin) {
    return (margin.family() == MarginFamily.GEV || margin.family() == MarginFamily.GPD)
        && margin.parameters()[2] >= 1;
  }
}
