package org.freshet.statistics.partition;

import java.util.EnumSet;
import java.util.Set;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.risk.Scenario;

/** How costly one value of a response is, and so how many values a partition may take. */
public enum Effort {
  /** Microseconds. */
  DIRECT(2_000_000, 20_000, 20_000, 20_000),
  /** A Kendall function by quadrature. */
  QUADRATURE(200_000, 1_000, 1_000, 2_000),
  /** A Kendall function of the t copula, whose integrand is itself costly. */
  STUDENT(20_000, 300, 300, 1_000),
  /** An integral along a vine's central variable. */
  VINE(200_000, 5_000, 1_000, 1_000),
  /** A triple integral over a vine. */
  VINE_KENDALL(20_000, 0, 400, 200);

  private static final Set<CopulaFamily> CLOSED_FORM_KENDALL =
      EnumSet.of(
          CopulaFamily.INDEPENDENCE,
          CopulaFamily.CLAYTON,
          CopulaFamily.FRANK,
          CopulaFamily.NELSEN,
          CopulaFamily.GUMBEL,
          CopulaFamily.AMH,
          CopulaFamily.JOE,
          CopulaFamily.ROCH_ALEGRE,
          CopulaFamily.BB1,
          CopulaFamily.BB6,
          CopulaFamily.BB7,
          CopulaFamily.BB8);

  private final int largestGrid;
  private final int quickGrid;
  private final int shapleyDraws;
  private final int pooledDraws;

  Effort(int largestGrid, int quickGrid, int shapleyDraws, int pooledDraws) {
    this.largestGrid = largestGrid;
    this.quickGrid = quickGrid;
    this.shapleyDraws = shapleyDraws;
    this.pooledDraws = pooledDraws;
  }

  static Effort of(JointModel model, Scenario scenario) {
    boolean kendall = scenario == Scenario.KENDALL || scenario == Scenario.SURVIVAL_KENDALL;
    if (scenario.isMarginal()) {
      return DIRECT;
    }
    if (!(model.dependence() instanceof Dependence.Pair pair)) {
      return kendall ? VINE_KENDALL : VINE;
    }
    CopulaFamily family = pair.copula().family();
    int upright = scenario == Scenario.KENDALL ? 0 : 180;
    if (!kendall || (CLOSED_FORM_KENDALL.contains(family) && pair.copula().rotation() == upright)) {
      return DIRECT;
    }
    return family == CopulaFamily.T ? STUDENT : QUADRATURE;
  }

  /** The most combinations of levels that may be asked for. */
  int largestGrid() {
    return largestGrid;
  }

  /** The most combinations of a grid that was not asked for, but is shown for comparison. */
  public int quickGrid() {
    return quickGrid;
  }

  /** The most draws of one model from which its parameters' Shapley effects are taken. */
  int shapleyDraws() {
    return shapleyDraws;
  }

  /** The most draws of all the candidates together. */
  int pooledDraws() {
    return pooledDraws;
  }
}
