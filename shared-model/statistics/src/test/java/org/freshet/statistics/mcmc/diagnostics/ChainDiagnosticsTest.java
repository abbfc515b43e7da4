package org.freshet.statistics.mcmc.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.statistics.ReferenceTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChainDiagnosticsTest {

  static List<ReferenceTable.Row> quantities() {
    return ReferenceTable.read("chain-diagnostics.csv").rows();
  }

  @ParameterizedTest
  @MethodSource("quantities")
  void agreeWithThePosteriorAndCodaPackages(ReferenceTable.Row expected) {
    ReferenceTable draws = ReferenceTable.read("chains.csv");
    double[][] chains =
        Stream.of("1", "2", "3", "4")
            .map(chain -> draws.where("chain", chain).column(expected.text("quantity")))
            .toArray(double[][]::new);

    ChainDiagnostics found = ChainDiagnostics.of(chains);

    assertThat(found.rhat()).isCloseTo(expected.number("rhat"), within(1e-4));
    assertThat(found.bulkEss()).isCloseTo(expected.number("essBulk"), withinPercentage(2));
    assertThat(found.tailEss()).isCloseTo(expected.number("essTail"), withinPercentage(2));
    for (int chain = 0; chain < 4; chain++) {
      assertThat(found.gewekeZ().get(chain))
          .isCloseTo(expected.number("gewekeZ" + (chain + 1)), within(1e-6));
    }
  }

  @Test
  void chainsThatNeverMovedFailWithFiniteFigures() {
    ChainDiagnostics stuck = ChainDiagnostics.of(new double[100], new double[100]);

    assertThat(new Convergence(List.of(stuck)).converged()).isFalse();
    assertThat(stuck.rhat()).isFinite();
    assertThat(stuck.bulkEss()).isZero();
    assertThat(stuck.gewekeZ()).allMatch(Double::isFinite);
  }
}
