package org.freshet.statistics.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freshet.statistics.Figures;
import org.freshet.statistics.Interval;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.margin.Margin;

/**
 * The events of one return period under a scenario of two variables, and the ways to choose design
 * events among them (Brunner et al. 2016).
 *
 * <p>A point is chosen on the point estimate's isoline. Each variable takes the pool's median level
 * of the same rarity, since the estimate's own tail may be an outlier. The point then slides along
 * a rising path, on which each draw's isoline is crossed once, to the median crossing; the 5% and
 * 95% crossings are the band. So the median return period of every point is the isoline's, as that
 * of a return level is its own.
 */
public final class Isoline {
  /** The relative error allowed in a draw's return period: far below the spread of the draws. */
  private static final double TOLERANCE = 1e-3;

  /** Each point costs a root for each draw, so this many stand for the pool. */
  private static final int DRAWS = 200;

  /** A point for drawing may start roughly, since it ends on the isoline wherever it starts. */
  private static final int ROUGH_STRIDE = 16;

  /** Each naive end holds this share of the density along the isoline. */
  private static final double NAIVE_SHARE = 0.05;

  /**
   * A point for drawing.
   *
   * @param central whether it is in the central part; never so for a copula without a density
   */
  public record Vertex(DesignPoint point, boolean central) {}

  private final Scenario scenario;
  private final List<String> variables;
  private final Contour contour;
  private final List<JointModel> draws;
  private final List<CriticalLevel> levels;
  private final Axis firstAxis;
  private final Axis secondAxis;

  private Isoline(JointModel estimate, PooledRisk pool, Scenario scenario, double p) {
    this.scenario = scenario;
    this.variables = estimate.variables();
    this.contour = new Contour(estimate, scenario, p);
    Contour.Point corner = contour.at(0);
    this.draws =
        pool.thinned(DRAWS, draw -> scenario.probability(draw, corner.first(), corner.second()))
            .draws();
    double tolerance = draws.size() == 1 ? 1e-12 : TOLERANCE;
    this.levels = draws.stream().map(d -> CriticalLevel.of(d, scenario, p, tolerance)).toList();
    List<Margin> margins = estimate.margins();
    this.firstAxis =
        scenario == Scenario.SECOND_GIVEN_FIRST ? Axis.FIXED : Axis.of(margins.get(0), p);
    this.secondAxis =
        scenario == Scenario.FIRST_GIVEN_SECOND ? Axis.FIXED : Axis.of(margins.get(1), p);
  }

  /** The isoline of a pool of draws, on which points are chosen under the estimate. */
  public static Isoline of(
      JointModel estimate, PooledRisk pool, Scenario scenario, double returnPeriod) {
    return new Isoline(
        estimate, pool, scenario, Recurrence.probability(estimate.eventsPerYear(), returnPeriod));
  }

  /** Up to so many points from one end to the other, closest together at the corner. */
  public List<Vertex> vertices(int count) {
    double[] central =
        contour.hasDensity()
            ? contour.positionsOfShares(NAIVE_SHARE, 1 - NAIVE_SHARE)
            : new double[] {1, -1};
    List<Vertex> vertices = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double position = Contour.position(i, count - 1);
      DesignPoint point = pooled(position, ROUGH_STRIDE);
      if (point.isFinite()) {
        vertices.add(new Vertex(point, position >= central[0] && position <= central[1]));
      }
    }
    return vertices;
  }

  /** The event with the greatest joint density (Salvadori et al. 2011). */
  public DesignChoice mostLikely() {
    if (!contour.hasDensity()) {
      return withoutDensity();
    }
    return at(contour.mostLikely(), "the density has no peak on this isoline: it rises to an end");
  }

  /** The event whose two values are most often exceeded together (Salvadori et al. 2011). */
  public DesignChoice componentWiseExcess() {
    if (scenario == Scenario.AND || scenario == Scenario.SURVIVAL_KENDALL) {
      return new DesignChoice.None(
          "the chance of exceeding both values is the same all along this isoline");
    }
    String reason = "the chance of exceeding both values rises to an end of this isoline";
    return at(scenario.isConditional() ? OptionalDouble.empty() : contour.greatestExcess(), reason);
  }

  /** The two events between which 90% of the density along the isoline lies. */
  public DesignChoice centralPart() {
    return atShares(NAIVE_SHARE, 1 - NAIVE_SHARE);
  }

  /** Events spread as the density is (Gräler et al. 2013), at its quantiles and not at random. */
  public DesignChoice ensemble(int size) {
    return atShares(IntStream.range(0, size).mapToDouble(k -> (k + 0.5) / size).toArray());
  }

  /** The event at which one variable has a given value (Salvadori et al. 2014). */
  public DesignChoice conditional(int variable, double value) {
    String name = variables.get(variable);
    if (scenario == (variable == 0 ? Scenario.FIRST_GIVEN_SECOND : Scenario.SECOND_GIVEN_FIRST)) {
      return new DesignChoice.None(
          "one " + name + " can meet this isoline more than once; fix the other variable");
    }
    double[] partners = new double[draws.size()];
    for (int i = 0; i < partners.length; i++) {
      List<Margin> margins = draws.get(i).margins();
      double tail = levels.get(i).partner(variable, margins.get(variable).survival(value), 1e-9);
      partners[i] =
          tail > 0 && tail < 1
              ? margins.get(1 - variable).inverseSurvival(tail)
              : Math.copySign(Double.POSITIVE_INFINITY, 0.5 - tail);
    }
    Interval other = Interval.of(partners);
    if (!Double.isFinite(other.estimate())) {
      return new DesignChoice.None(
          "a "
              + name
              + " of "
              + Figures.significant(value, 6)
              + (other.estimate() > 0 ? " is too small" : " is too large")
              + " to meet this isoline");
    }
    Interval fixed = Interval.of(value);
    return new DesignChoice.Events(
        List.of(variable == 0 ? new DesignPoint(fixed, other) : new DesignPoint(other, fixed)));
  }

  private DesignChoice atShares(double... shares) {
    return contour.hasDensity() ? at(contour.positionsOfShares(shares)) : withoutDensity();
  }

  private static DesignChoice withoutDensity() {
    return new DesignChoice.None("the copula has no density to weigh events by");
  }

  private DesignChoice at(OptionalDouble position, String reasonForNone) {
    return position.isPresent() ? at(position.getAsDouble()) : new DesignChoice.None(reasonForNone);
  }

  private DesignChoice at(double... positions) {
    List<DesignPoint> points =
        Arrays.stream(positions).mapToObj(position -> pooled(position, 1)).toList();
    return points.stream().allMatch(DesignPoint::isFinite)
        ? new DesignChoice.Events(points)
        : new DesignChoice.None("it is beyond the model's range");
  }

  /** The median level of one variable over every so-manyth draw. */
  private double medianLevel(int variable, double tail, int stride) {
    return Interval.of(
            IntStream.iterate(0, i -> i < draws.size(), i -> i + stride)
                .mapToDouble(i -> draws.get(i).margins().get(variable).inverseSurvival(tail))
                .toArray())
        .estimate();
  }

  private DesignPoint pooled(double position, int stride) {
    Contour.Point chosen = contour.at(position);
    double first = medianLevel(0, chosen.a(), stride);
    double second = medianLevel(1, chosen.b(), stride);
    double[] shifts = new double[draws.size()];
    for (int i = 0; i < shifts.length; i++) {
      List<Margin> margins = draws.get(i).margins();
      CriticalLevel level = levels.get(i);
      shifts[i] =
          FallingRoot.of(
              s ->
                  level.excess(
                      margins.get(0).survival(firstAxis.shifted(first, s)),
                      margins.get(1).survival(secondAxis.shifted(second, s))),
              0,
              TOLERANCE);
    }
    Interval shift = Interval.of(shifts);
    return new DesignPoint(
        shift.map(s -> firstAxis.shifted(first, s)), shift.map(s -> secondAxis.shifted(second, s)));
  }
}
