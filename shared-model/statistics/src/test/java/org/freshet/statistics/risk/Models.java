package org.freshet.statistics.risk;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;

/** Models for the tests of risk. */
final class Models {
  static final List<String> PEAK_AND_VOLUME = List.of("peak", "volume");

  /** The Birse at Moutier, with the parameters that Brunner et al. (2016) print. */
  static final JointModel BIRSE =
      JointModel.of(
          4,
          PEAK_AND_VOLUME,
          List.of(MarginFamily.GPD.of(12.9, 11.6, -0.15), MarginFamily.GEV.of(294.1, 93.1, 0.21)),
          new Dependence.Pair(CopulaFamily.JOE.of(1.92)));

  private Models() {}

  static JointModel pair(Margin first, Margin second, Copula copula) {
    return JointModel.of(1, PEAK_AND_VOLUME, List.of(first, second), new Dependence.Pair(copula));
  }

  /** Margins on which x is exceeded with probability exp(-x). */
  static JointModel exponential(Copula copula) {
    Margin margin = MarginFamily.EXPONENTIAL.of(1);
    return pair(margin, margin, copula);
  }

  static PooledRisk alone(JointModel model) {
    return PooledRisk.of(List.of(ModelDraws.of(model)));
  }

  /** Draws of one parameter at equal steps. */
  static ModelDraws spread(JointModel model, String parameter, double from, double to, int size) {
    double[] column =
        IntStream.range(0, size).mapToDouble(i -> from + (to - from) * i / (size - 1)).toArray();
    return ModelDraws.of(model, List.of(parameter), List.of(column));
  }
}
