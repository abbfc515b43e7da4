package org.freshet.statistics.copula.internals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class LogsTest {
  @Property(seed = "3", tries = 500)
  void theQuickLogAndExponentialAgreeWithTheJdks(
      @ForAll @DoubleRange(min = -60, max = 3) double exponent, @ForAll boolean negative) {
    double x = (negative ? -1 : 1) * Math.exp(exponent);
    assertThat(Logs.expm1(x)).isCloseTo(Math.expm1(x), withinPercentage(2e-13));
    if (x > -1) {
      assertThat(Logs.log1p(x)).isCloseTo(Math.log1p(x), withinPercentage(2e-13));
    }
  }
}
