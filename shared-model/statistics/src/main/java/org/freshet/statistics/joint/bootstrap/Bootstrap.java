package org.freshet.statistics.joint.bootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;

/**
 * Refits one model to many records like the observed one.
 *
 * @param rejectPoorFits whether to drop a refit that fails a 5% test of a margin or a copula, as
 *     Fan et al. (2019) do
 */
public record Bootstrap(Resampling resampling, int resamples, boolean rejectPoorFits) {
  private static final int SIMULATIONS_FOR_TESTS = 1_000;
  private static final double TEST_LEVEL = 0.05;
  private static final int FEWEST_KEPT = 50;

  /**
   * The fit to the events, with the refits as its draws.
   *
   * @throws BadInputException if the model cannot be fitted, or hardly any refit is left
   */
  public BootstrapDraws fit(Events events, ModelChoice choice, long seed, Workers workers) {
    Refits refits = new Refits(events, choice, workers);
    List<Optional<JointModel>> fitted;
    if (rejectPoorFits) {
      double[] limits = criticalValues(refits, Seeds.derive(seed, "tests"));
      fitted =
          refits.draw(
              resampling,
              resamples,
              seed,
              fit -> passes(fit.distances(), limits) ? Optional.of(fit.model()) : Optional.empty());
    } else {
      fitted = refits.draw(resampling, resamples, seed, fit -> Optional.of(fit.model()));
    }
    List<JointModel> kept = fitted.stream().flatMap(Optional::stream).toList();
    if (kept.size() < FEWEST_KEPT) {
      throw new BadInputException(
          ("%s fits only %s of %s resamples (%s failed a test of fit), so it does not suit these"
                  + " events; choose other families, or the inference 'bayes'")
              .formatted(choice.label(), kept.size(), resamples, fitted.size() - kept.size()));
    }
    return new BootstrapDraws(
        refits.estimate(),
        choice.freeParameters(events.variables()),
        kept,
        resamples - fitted.size(),
        fitted.size() - kept.size());
  }

  /** The distance that each test's statistic passes 5% of the time when the model is true. */
  private static double[] criticalValues(Refits refits, long seed) {
    List<double[]> simulated =
        refits.draw(Resampling.PARAMETRIC, SIMULATIONS_FOR_TESTS, seed, TwoStageFit::distances);
    if (simulated.size() < FEWEST_KEPT) {
      throw new BadInputException(
          "the fit cannot be tested: its own simulations cannot be refitted");
    }
    // An order statistic, as a distance may be infinite and cannot then be interpolated.
    int rank = (int) ((1 - TEST_LEVEL) * simulated.size());
    double[] limits = new double[simulated.get(0).length];
    Arrays.setAll(
        limits, j -> simulated.stream().mapToDouble(row -> row[j]).sorted().toArray()[rank]);
    return limits;
  }

  private static boolean passes(double[] distances, double[] limits) {
    return IntStream.range(0, limits.length).allMatch(j -> distances[j] <= limits[j]);
  }
}
