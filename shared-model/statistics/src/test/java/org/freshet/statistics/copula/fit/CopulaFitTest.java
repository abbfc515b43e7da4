package org.freshet.statistics.copula.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.freshet.statistics.ReferenceTable;
import org.freshet.statistics.ReferenceTable.Row;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CopulaFitTest {
  private static final ReferenceTable TABLE = ReferenceTable.read("vine-5.csv");
  private static final PairSample PAIRS = PairSample.of(TABLE.column("a"), TABLE.column("b"));

  static List<Row> pairFits() {
    return ReferenceTable.read("pair-fits.csv").rows();
  }

  @ParameterizedTest
  @MethodSource("pairFits")
  void reachesTheLikelihoodThatVineCopulaFound(Row row) {
    CopulaFamily family = CopulaFamily.named(row.text("family"));
    double expected = row.number("logLikelihood");
    assertThat(family.continuous(0, row.numbers("parameters")).logLikelihood(PAIRS))
        .isCloseTo(expected, within(1e-5));
    assertThat(CopulaFit.maximumLikelihood(family, 0, PAIRS).logLikelihood())
        .isGreaterThan(expected - 1e-3);
  }

  @Test
  void aRefitLeavesAStartWhereTheLikelihoodIsFlat() {
    PairSample sample = drawn(CopulaFamily.GALAMBOS.of(1.5));
    double reachable = CopulaFamily.GALAMBOS.continuous(0, 1.5).logLikelihood(sample);
    for (Copula start :
        List.of(
            CopulaFamily.GALAMBOS.of(0),
            CopulaFamily.BB5.of(1, 0),
            CopulaFamily.TAWN.of(0, 0, 1))) {
      assertThat(CopulaFit.refit(start, sample).logLikelihood())
          .as("%s", start)
          .isGreaterThan(reachable - 2);
    }
  }

  @Test
  void aRefitLeavesAStartThatGivesSomePairNoMass() {
    CopulaFit fit =
        CopulaFit.refit(CopulaFamily.CLAYTON.of(-0.5), drawn(CopulaFamily.CLAYTON.of(2)));
    assertThat(fit.copula().parameters()[0]).isCloseTo(2, within(0.4));
  }

  private static PairSample drawn(Copula copula) {
    double[][] pairs = copula.sample(400, Seeds.generator(6));
    return PairSample.of(pairs[0], pairs[1]);
  }
}
