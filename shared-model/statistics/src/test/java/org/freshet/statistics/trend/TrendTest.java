package org.freshet.statistics.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class TrendTest {
  @Test
  void mannKendallCorrectsForTiesAndContinuity() {
    // S = 26 - 0 with two tied pairs; variance (8·7·21 - 2·18) / 18; z = 25 / 7.9582 = 3.1414.
    MannKendall test = MannKendall.of(new double[] {1, 2, 2, 3, 4, 5, 5, 6});
    assertThat(test.score()).isEqualTo(26);
    assertThat(test.pValue()).isCloseTo(0.001681, within(1e-6));
  }

  @Test
  void pettittFindsTheStep() {
    // All 12 · 8 straddling pairs fall, so p = 2 exp(-6 · 96² / 8400).
    Pettitt test =
        Pettitt.of(IntStream.range(0, 20).mapToDouble(i -> (i < 12 ? 10 : 0) + i % 3).toArray());
    assertThat(test.before()).isEqualTo(12);
    assertThat(test.score()).isEqualTo(-96);
    assertThat(test.pValue()).isCloseTo(0.002768, within(1e-6));
  }

  @Test
  void aConstantSeriesShowsNoChange() {
    assertThat(MannKendall.of(new double[12]).pValue()).isOne();
    assertThat(Pettitt.of(new double[12]).pValue()).isOne();
  }

  @Property(tries = 100, seed = "1")
  void scoresAreTheSumsOfSignsThatDefineThem(
      @ForAll @Size(min = 2, max = 30) List<@IntRange(min = 0, max = 9) Integer> values) {
    int n = values.size();
    long all = 0;
    long[] straddling = new long[n];
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        int sign = Integer.signum(values.get(j) - values.get(i));
        all += sign;
        for (int before = i + 1; before <= j; before++) {
          straddling[before] += sign;
        }
      }
    }
    double[] series = values.stream().mapToDouble(Integer::doubleValue).toArray();
    Pettitt step = Pettitt.of(series);
    assertThat(MannKendall.of(series).score()).isEqualTo(all);
    assertThat(step.score()).isEqualTo(straddling[step.before()]);
    for (long score : straddling) {
      assertThat(Math.abs(score)).isLessThanOrEqualTo(Math.abs(step.score()));
    }
  }
}
