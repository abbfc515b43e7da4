package org.freshet.statistics.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.partition.shares.Subsampling;
import org.freshet.statistics.partition.shares.Subsampling.Spread;
import org.junit.jupiter.api.Test;

class FullSubsamplingTest {
  private static final int[][] PAIRS_OF_THREE = {{0, 1}, {0, 2}, {1, 2}};
  private static final int[][] PAIRS_OF_FOUR = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

  private static ToDoubleFunction<int[]> noise(long seed) {
    double[] values = Seeds.generator(seed).doubles(36).toArray();
    return at -> values[at[0] * 12 + at[1] * 3 + at[2]];
  }

  /** The textbook analysis of the design that keeps these levels of each factor. */
  private static double[] sharesOf(ToDoubleFunction<int[]> response, int[] a, int[] b, int[] c) {
    Factorial design =
        Grids.of(
            at -> response.applyAsDouble(new int[] {a[at[0]], b[at[1]], c[at[2]]}),
            a.length,
            b.length,
            c.length);
    return Grids.shares(design.anova().orElseThrow());
  }

  private static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  @Property(tries = 10, seed = "5")
  void everyFigureEqualsThatOfTheDesignsAnalysedOneByOne(@ForAll long seed) {
    List<double[]> designs = new ArrayList<>();
    for (int[] a : PAIRS_OF_THREE) {
      for (int[] b : PAIRS_OF_FOUR) {
        for (int[] c : PAIRS_OF_THREE) {
          designs.add(sharesOf(noise(seed), a, b, c));
        }
      }
    }
    Subsampling result = Grids.of(noise(seed), 3, 4, 3).subsampling(0).orElseThrow();
    assertThat(result.designs()).isEqualTo(54).isEqualTo(result.evaluated());
    assertThat(result.standardErrors()).isNull();
    List<Spread> spreads = List.copyOf(result.spread().values());
    for (int i = 0; i < 4; i++) {
      double[] shares = Arrays.stream(column(designs, i)).sorted().toArray();
      Spread spread = spreads.get(i);
      assertThat(Grids.shares(result)[i])
          .isCloseTo(Arrays.stream(shares).sum() / 54, within(1e-12));
      assertThat(spread.sd())
          .isCloseTo(new StandardDeviation(false).evaluate(shares), within(1e-12));
      assertThat(new double[] {spread.least(), spread.lower(), spread.upper(), spread.greatest()})
          .containsExactly(
              new double[] {shares[0], shares[2], shares[51], shares[53]}, within(1e-4));
    }
    assertThat(result.correlations().get("b").get("interaction"))
        .isCloseTo(
            new PearsonsCorrelation().correlation(column(designs, 1), column(designs, 3)),
            within(1e-10));
  }

  @Property(tries = 10, seed = "6")
  void singleFactorSubsamplingKeepsEveryLevelOfTheOthers(@ForAll long seed) {
    int[] all = {0, 1, 2};
    List<double[]> designs =
        Arrays.stream(PAIRS_OF_FOUR).map(b -> sharesOf(noise(seed), all, b, all)).toList();
    Subsampling result = Grids.of(noise(seed), 3, 4, 3).subsampling(0).orElseThrow();
    List<Double> shares = List.copyOf(result.singleFactor().get("b").values());
    for (int i = 0; i < 4; i++) {
      assertThat(shares.get(i))
          .isCloseTo(Arrays.stream(column(designs, i)).sum() / 6, within(1e-12));
    }
  }

  @Test
  void sampledDesignsAgreeWithAllOfThemWithinTheirError() {
    Grid grid = Grid.of(new int[] {3, 4, 3}, noise(1), Progress.SILENT);
    ShareTally all = TwoLevelDesigns.all(grid);
    ShareTally sample = TwoLevelDesigns.sample(grid, 40_000, Seeds.generator(2));
    for (int i = 0; i < 4; i++) {
      assertThat(sample.means()[i]).isCloseTo(all.means()[i], within(4 * all.sd(i) / 200));
    }
  }

  @Test
  void pastTenMillionDesignsASampleIsTakenAndItsErrorGiven() {
    Subsampling result =
        Grids.of(at -> at[0] + at[1] + at[2], 25, 25, 25).subsampling(3).orElseThrow();
    assertThat(result.sampled()).isTrue();
    assertThat(result.designs()).isEqualTo(27_000_000);
    assertThat(result.evaluated()).isEqualTo(100_000);
    double error = result.standardErrors().get("a");
    assertThat(error).isBetween(1e-4, 0.5 / Math.sqrt(100_000));
    // The three factors are alike.
    assertThat(result.shares().get("a")).isCloseTo(1 / 3.0, within(4 * error));
  }

  @Test
  void constantAndInvalidDesignsAreCountedAndLeftOut() {
    // Levels 0 and 1 of a give 0 throughout: 3 designs. The cell (2, 2) is in 2 × 2 designs.
    Subsampling result =
        Grids.of(at -> at[0] < 2 ? 0 : at[1] < 2 ? 1 : Double.NaN, 3, 3)
            .subsampling(0)
            .orElseThrow();
    assertThat(result.constant()).isEqualTo(3);
    assertThat(result.invalid()).isEqualTo(4);
    assertThat(Grids.shares(result)).containsExactly(1, 0, 0);
    assertThat(result.correlations()).isEmpty();
  }

  @Test
  void aConstantResponseHasNoShares() {
    assertThat(Grids.of(at -> 0.3, 3, 3).subsampling(0)).isEmpty();
  }
}
