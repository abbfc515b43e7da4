package org.freshet.statistics.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.margin.MarginFamily;
import org.junit.jupiter.api.Test;

class ModelDrawsTest {
  private static final JointModel MODEL =
      JointModel.of(
          1,
          List.of("peak", "volume"),
          List.of(MarginFamily.GEV.of(620, 350, 0.28), MarginFamily.LOGNORMAL.of(7.2, 0.86)),
          new Dependence.Pair(CopulaFamily.JOE.rotated(180, 3.4)));

  @Test
  void parametersAreNamedAfterTheirVariable() {
    assertThat(MODEL.parameterNames())
        .containsExactly(
            "peak.location",
            "peak.scale",
            "peak.shape",
            "volume.meanlog",
            "volume.sdlog",
            "copula.1");
    assertThat(MODEL.parameters()).containsExactly(620, 350, 0.28, 7.2, 0.86, 3.4);
  }

  @Test
  void otherParametersKeepTheFamiliesAndTheRotation() {
    JointModel other = MODEL.withParameters(1, 2, 0, 3, 4, 5);

    assertThat(other.margin("volume").parameters()).containsExactly(3, 4);
    assertThat(((Dependence.Pair) other.dependence()).copula().rotation()).isEqualTo(180);
    assertThat(MODEL.allows(1, 2, 0, 3, 4, 5)).isTrue();
    assertThat(MODEL.allows(1, -2, 0, 3, 4, 5)).isFalse();
    assertThat(MODEL.allows(1, 2, 0, 3, 4, 0.5)).isFalse();
  }

  @Test
  void withoutDrawsTheEstimateIsTheOneDraw() {
    ModelDraws draws = ModelDraws.of(MODEL);

    assertThat(draws.hasDraws()).isFalse();
    assertThat(draws.column("copula.1")).containsExactly(3.4);
  }

  @Test
  void aParameterWithoutDrawsKeepsItsEstimate() {
    ModelDraws draws = ModelDraws.of(MODEL, List.of("copula.1"), List.of(new double[] {2, 3, 4}));

    assertThat(draws.draw(1).parameters()).containsExactly(620, 350, 0.28, 7.2, 0.86, 3);
    assertThat(draws.thinned(1).column("copula.1")).containsExactly(3);
  }

  @Test
  void roundingKeepsSixDigitsAndMoreOfALevelFarAboveItsDatum() {
    ModelDraws draws =
        ModelDraws.of(
                MODEL,
                List.of("peak.location", "peak.scale"),
                List.of(new double[] {1203.456789, 1203.656789}, new double[] {0.12345678, 0.2}))
            .rounded();
    assertThat(draws.column("peak.scale")).containsExactly(0.123457, 0.2);
    assertThat(draws.column("peak.location")).containsExactly(1203.45679, 1203.65679);
    assertThat(draws.estimate()).isSameAs(MODEL);
  }

  @Test
  void anInvalidDrawIsRefusedWithItsNumber() {
    assertThatThrownBy(
            () -> ModelDraws.of(MODEL, List.of("peak.scale"), List.of(new double[] {2, -3})))
        .hasMessageContaining("draw 2");
  }
}
