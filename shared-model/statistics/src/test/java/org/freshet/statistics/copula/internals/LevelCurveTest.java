package org.freshet.statistics.copula.internals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.internals.archimedean.Bb7;
import org.freshet.statistics.copula.internals.archimedean.Clayton;
import org.freshet.statistics.copula.internals.archimedean.Frank;
import org.freshet.statistics.copula.internals.archimedean.Independence;
import org.freshet.statistics.copula.internals.elliptical.Gaussian;
import org.freshet.statistics.copula.internals.elliptical.Student;
import org.freshet.statistics.copula.internals.extreme.Galambos;
import org.freshet.statistics.copula.internals.extreme.MarshallOlkin;
import org.freshet.statistics.copula.internals.extreme.Tawn;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelCurveTest {
  private static final List<Form> CLOSED =
      List.of(
          Clayton.of(2),
          Clayton.of(40),
          Frank.of(-8),
          Frank.of(30),
          Independence.FORM.power(1.05),
          Independence.FORM.power(20),
          new Bb7(2.2, 1.1),
          new Galambos(1.6),
          Tawn.of(0.2, 0.9, 6),
          new MarshallOlkin(0.3, 0.8));

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1e-2, 1e-4, 1e-8, 1e-12})
  void quadratureAgreesWithEveryClosedKendallFunctionInBothTails(double tail) {
    Probability low = new Probability(tail, 1 - tail);
    for (Form form : CLOSED) {
      String name = "form " + CLOSED.indexOf(form);
      assertThat(LevelCurve.massBelow(form, low))
          .as(name)
          .isCloseTo(form.kendallBelow(low), withinPercentage(0.02));
      assertThat(LevelCurve.massAbove(form, low.flipped()))
          .as(name)
          .isCloseTo(form.kendallAbove(low.flipped()), withinPercentage(0.02));
    }
  }

  @Property(seed = "7", tries = 400)
  void tracingAnEllipticalCurveAgreesWithSolvingForItsPoints(@ForAll long seed) {
    UniformRandomProvider random = Seeds.generator(seed);
    double rho = Math.min(0.99, Math.max(-0.8, random.nextDouble(-0.9, 1.1)));
    double freedom = Math.exp(random.nextDouble(5));
    Form form = random.nextBoolean() ? new Gaussian(rho) : new Student(rho, freedom);
    double tail = Math.pow(10, -16 * Math.pow(random.nextDouble(), 2)) / 2;
    Probability low = new Probability(tail, 1 - tail);
    for (Probability t : List.of(low, low.flipped())) {
      String name =
          form.getClass().getSimpleName() + " " + rho + " " + freedom + " at " + t.logit();
      assertThat(form.kendallBelow(t))
          .as(name)
          .isCloseTo(LevelCurve.massBelow(form, t), withinPercentage(0.05));
      assertThat(form.kendallAbove(t))
          .as(name)
          .isCloseTo(LevelCurve.massAbove(form, t), withinPercentage(0.05));
    }
  }
}
