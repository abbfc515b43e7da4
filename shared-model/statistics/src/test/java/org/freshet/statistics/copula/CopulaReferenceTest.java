package org.freshet.statistics.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.freshet.statistics.ReferenceTable;
import org.freshet.statistics.ReferenceTable.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CopulaReferenceTest {
  private static final ReferenceTable VALUES = ReferenceTable.read("copula-values.csv");

  @ParameterizedTest
  @EnumSource(CopulaFamily.class)
  void everyFamilyMatchesItsExtendedPrecisionValues(CopulaFamily family) {
    List<Row> rows = VALUES.where("family", family.id()).rows();
    assertThat(rows).isNotEmpty();
    SoftAssertions softly = new SoftAssertions();
    for (Row row : rows) {
      Copula copula = family.of(row.numbers("parameters"));
      double u = row.number("u");
      double v = row.number("v");
      matches(softly, row, "cdf", copula.cdf(u, v));
      matches(softly, row, "either", copula.eitherExceeds(u, v));
      matches(softly, row, "both", copula.bothExceed(u, v));
      matches(softly, row, "dCdu", copula.givenFirst(u, v));
      matches(softly, row, "dCdv", copula.givenSecond(u, v));
      assertThat(copula instanceof ContinuousCopula).isEqualTo(!row.text("density").isEmpty());
      if (copula instanceof ContinuousCopula continuous) {
        matches(softly, row, "density", Math.exp(continuous.logDensity(u, v)));
      }
    }
    softly.assertAll();
  }

  private static void matches(SoftAssertions softly, Row row, String column, double actual) {
    double expected = row.number(column);
    softly
        .assertThat(actual)
        .as("%s of %s", column, row.cells().subList(0, 4))
        .isCloseTo(expected, within(1e-14 + 1e-8 * expected));
  }

  static List<Row> exceedances() {
    return ReferenceTable.read("joint-exceedance.csv").rows();
  }

  @ParameterizedTest
  @MethodSource("exceedances")
  void theFourScenariosMatchQuadratureDoneElsewhere(Row row) {
    Copula copula = CopulaFamily.named(row.text("family")).of(row.numbers("parameters"));
    double u = row.number("u");
    double v = row.number("v");
    assertThat(copula.eitherExceeds(u, v)).isCloseTo(row.number("or"), withinPercentage(0.01));
    assertThat(copula.bothExceed(u, v)).isCloseTo(row.number("and"), withinPercentage(0.01));
    assertThat(copula.kendallExceedance(u, v))
        .isCloseTo(row.number("kendall"), withinPercentage(0.01));
    assertThat(copula.survivalKendallExceedance(u, v))
        .isCloseTo(row.number("survivalKendall"), withinPercentage(0.01));
  }
}
