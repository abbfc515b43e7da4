package org.freshet.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({"4615.646,4620", "0.012345,0.0123", "100,100", "0,0", "-2.5,-2.5", "3e-8,3.00e-08"})
  void threeDigitsAreKept(double value, String text) {
    assertThat(Figures.significant(value, 3)).isEqualTo(text);
  }

  @Test
  void aNarrowSpreadAddsDigits() {
    assertThat(Figures.significant(1203.4567, 3, 0.9)).isEqualTo("1203.46");
    assertThat(Figures.significant(1203.4567, 3, 900)).isEqualTo("1200");
    assertThat(Figures.significant(1203.4567, 3, 0)).isEqualTo("1200");
    assertThat(Figures.significant(0, 3, Double.POSITIVE_INFINITY)).isEqualTo("0");
  }

  @Test
  void nothingRoundsToACertaintyOrToMinusZero() {
    assertThat(Figures.percent(0.9991)).isEqualTo(">99%");
    assertThat(Figures.percent(0.2603)).isEqualTo("26%");
    assertThat(Figures.fixed(-0.001, 2)).isEqualTo("0.00");
  }
}
