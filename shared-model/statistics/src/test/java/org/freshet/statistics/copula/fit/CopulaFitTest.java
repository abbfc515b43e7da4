package org.freshet.statistics.copula.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.freshet.statistics.ReferenceTable;
import org.freshet.statistics.ReferenceTable.Row;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;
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
}
