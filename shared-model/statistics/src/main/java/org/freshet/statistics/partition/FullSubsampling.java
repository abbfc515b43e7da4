package org.freshet.statistics.partition;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.partition.shares.Subsampling;
import org.freshet.statistics.partition.shares.Subsampling.Spread;

/** Subsampling of every factor at once, and of one at a time for comparison. */
final class FullSubsampling {
  static final long MOST_EXACT_DESIGNS = 10_000_000;
  static final int SAMPLED_DESIGNS = 100_000;

  /** A share whose standard deviation is below this varies by rounding alone. */
  private static final double LEAST_SD = 1e-12;

  private FullSubsampling() {}

  /** The result, unless every design is constant or invalid. */
  static Optional<Subsampling> of(Factors factors, Grid grid, Effects effects, long seed) {
    long designs = TwoLevelDesigns.count(grid);
    boolean sampled = designs > MOST_EXACT_DESIGNS;
    ShareTally tally =
        sampled
            ? TwoLevelDesigns.sample(grid, SAMPLED_DESIGNS, Seeds.generator(seed))
            : TwoLevelDesigns.all(grid);
    if (tally.count() < (sampled ? 2 : 1)) {
      return Optional.empty();
    }
    Map<String, Spread> spread = new LinkedHashMap<>();
    Map<String, Double> errors = new LinkedHashMap<>();
    for (int i = 0; i <= factors.count(); i++) {
      spread.put(factors.name(i), tally.spread(i));
      errors.put(factors.name(i), tally.sd(i) / Math.sqrt(tally.count() - 1.0));
    }
    return Optional.of(
        new Subsampling(
            factors.byName(tally.means()),
            factors.byGroup(tally.means()),
            designs,
            tally.count() + tally.constant() + tally.invalid(),
            tally.constant(),
            tally.invalid(),
            sampled,
            sampled ? errors : null,
            spread,
            correlations(factors, tally),
            singleFactor(factors, effects)));
  }

  private static Map<String, Map<String, Double>> correlations(Factors factors, ShareTally tally) {
    int[] varying =
        IntStream.rangeClosed(0, factors.count()).filter(i -> tally.sd(i) > LEAST_SD).toArray();
    Map<String, Map<String, Double>> correlations = new LinkedHashMap<>();
    for (int i : varying) {
      Map<String, Double> row = new LinkedHashMap<>();
      for (int j : varying) {
        row.put(factors.name(j), tally.correlation(i, j));
      }
      correlations.put(factors.name(i), row);
    }
    return correlations;
  }

  private static Map<String, Map<String, Double>> singleFactor(Factors factors, Effects effects) {
    Map<String, Map<String, Double>> results = new LinkedHashMap<>();
    for (int j = 0; j < factors.count(); j++) {
      ShareTally tally = new ShareTally(factors.count() + 1);
      for (int a = 0; a < effects.levels(j); a++) {
        for (int b = a + 1; b < effects.levels(j); b++) {
          addSlices(effects, j, a, b, tally);
        }
      }
      if (tally.count() > 0) {
        results.put(factors.name(j), factors.byName(tally.means()));
      }
    }
    return results;
  }

  /** Adds the design in which factor j keeps only levels a and b, and the others keep all. */
  private static void addSlices(Effects effects, int j, int a, int b, ShareTally tally) {
    double centre = (effects.main(j, a) + effects.main(j, b)) / 2;
    double square = (effects.square(j, a) + effects.square(j, b)) / 2;
    double variance = square - centre * centre;
    // Below this, the difference just taken holds too few digits to give shares.
    if (variance < 1e-9 * square || !Grid.varies(effects.mean(), variance)) {
      return;
    }
    double[] shares = new double[effects.factors() + 1];
    for (int k = 0; k < effects.factors(); k++) {
      int levels = k == j ? 1 : effects.levels(k);
      for (int level = 0; level < levels; level++) {
        double mean =
            k == j
                ? effects.main(j, a)
                : (effects.pair(j, a, k, level) + effects.pair(j, b, k, level)) / 2;
        shares[k] += (mean - centre) * (mean - centre) / levels / variance;
      }
    }
    shares[effects.factors()] = Math.max(0, 1 - Arrays.stream(shares).sum());
    tally.add(shares);
  }
}
