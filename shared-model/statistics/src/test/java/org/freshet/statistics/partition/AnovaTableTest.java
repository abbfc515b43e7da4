package org.freshet.statistics.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.freshet.statistics.partition.shares.Anova;
import org.freshet.statistics.partition.shares.Anova.Term;
import org.junit.jupiter.api.Test;

class AnovaTableTest {
  /** y = a + 2b + ab + abc at -1, 0 and 1. Its terms are orthogonal, and each a² averages 2/3. */
  private static double polynomial(int[] at) {
    int a = at[0] - 1;
    int b = at[1] - 1;
    return a + 2 * b + a * b + a * b * (at[2] - 1);
  }

  private final Anova anova = Grids.of(AnovaTableTest::polynomial, 3, 3, 3).anova().orElseThrow();

  @Test
  void sumsOfSquaresAreThoseOfTheOrthogonalTerms() {
    assertThat(anova.table())
        .extracting(Term::source)
        .containsExactly("a", "b", "c", "a:b", "a:c", "b:c", "error", "total");
    assertThat(anova.table().stream().mapToDouble(Term::sumOfSquares).toArray())
        .containsExactly(new double[] {18, 72, 0, 12, 0, 0, 8, 110}, within(1e-10));
    assertThat(anova.table())
        .extracting(Term::degreesOfFreedom)
        .containsExactly(2, 2, 2, 4, 4, 4, 8, 26);
    assertThat(Grids.shares(anova))
        .containsExactly(new double[] {18 / 110.0, 72 / 110.0, 0, 20 / 110.0}, within(1e-12));
  }

  @Test
  void pIsTheTailOfTheFDistribution() {
    Term a = anova.table().get(0);
    assertThat(a.meanSquare()).isCloseTo(9, within(1e-10));
    assertThat(a.f()).isCloseTo(9, within(1e-10));
    // With 2 and n degrees of freedom the tail is (1 + 2F/n)^(-n/2).
    assertThat(a.p()).isCloseTo(Math.pow(1 + 2 * 9 / 8.0, -4), within(1e-12));
  }

  @Test
  void plotsHoldTheMeanResponseAtEachLevel() {
    assertThat(anova.mainEffects().get(1).means().get(0)).isCloseTo(-2, within(1e-12));
    // a = 1 and b = -1
    assertThat(anova.interactions().get(0).means().get(2).get(0)).isCloseTo(-2, within(1e-12));
  }

  @Test
  void aLargeMeanCostsNoDigits() {
    Anova shifted = Grids.of(at -> 1e9 + polynomial(at), 3, 3, 3).anova().orElseThrow();
    assertThat(Grids.shares(shifted)).containsExactly(Grids.shares(anova), within(1e-9));
  }

  @Test
  void withoutAnErrorThereIsNoF() {
    assertThat(Grids.of(at -> at[0] * at[1], 3, 3).anova().orElseThrow().table())
        .allMatch(term -> term.f() == null && term.p() == null);
  }

  @Test
  void anInvalidCombinationIsCountedAndFilledFromTheMainEffects() {
    Anova holed =
        Grids.of(at -> at[0] + at[1] + at[2] == 0 ? Double.NaN : at[0] + 2.0 * at[1], 3, 3, 3)
            .anova()
            .orElseThrow();
    assertThat(holed.invalid()).isOne();
    assertThat(Grids.shares(holed)).containsExactly(new double[] {0.2, 0.8, 0, 0}, within(1e-9));
    assertThat(holed.table().get(6).degreesOfFreedom()).isEqualTo(7);
  }

  @Test
  void aConstantOrWhollyInvalidResponseHasNoAnalysis() {
    assertThat(Grids.of(at -> 0.1, 3, 3).anova()).isEmpty();
    assertThat(Grids.of(at -> Double.POSITIVE_INFINITY, 3, 3).anova()).isEmpty();
  }
}
