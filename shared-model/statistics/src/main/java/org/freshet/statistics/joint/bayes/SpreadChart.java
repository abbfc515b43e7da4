package org.freshet.statistics.joint.bayes;

import java.util.List;
import org.freshet.statistics.mcmc.Bounds;

/**
 * Coordinates for a family with one parameter b that sets its spread and one that sets its
 * position. The first coordinate z is the position in units of that spread, and the second is the
 * log of b. In fixed units the posterior would be a funnel, which strong dependence then bends.
 *
 * @param centre the position at z = 0
 * @param unit a guess at b
 */
record SpreadChart(Form form, List<Unknown> unknowns, double centre, double unit) implements Chart {

  /** How the two parameters follow from z and b. */
  enum Form {
    /** Location centre + z b, scale b. */
    LOCATION,
    /**
     * Scale centre exp(z / b), shape b. It has a least value, so the probit of 1 / b stands for the
     * log.
     */
    POWER,
    /** Shape b, and the scale that gives the mean centre exp(z / √b). */
    GAMMA
  }

  static Chart location(double location, double scale) {
    List<Unknown> unknowns = List.of(Unknown.location(location, scale), Unknown.size(scale));
    return new SpreadChart(Form.LOCATION, unknowns, location, scale);
  }

  static Chart power(double scale, double shape, double leastShape) {
    Unknown bounded = new Unknown(leastShape, Double.POSITIVE_INFINITY, Prior.weakSize(shape));
    double unit = Math.max(shape, 1.1 * leastShape);
    return new SpreadChart(Form.POWER, List.of(Unknown.size(scale), bounded), scale, unit);
  }

  static Chart gamma(double mean, double shape) {
    List<Unknown> unknowns = List.of(Unknown.size(shape), Unknown.size(mean / shape));
    return new SpreadChart(Form.GAMMA, unknowns, mean, shape);
  }

  @Override
  public double[] guess() {
    return new double[] {0, form == Form.POWER ? reciprocals().coordinate(1 / unit) : 0};
  }

  @Override
  public double place(double[] coordinates, double[] parameters) {
    double z = coordinates[0];
    double w = coordinates[1];
    double b = form == Form.POWER ? 1 / reciprocals().value(w) : unit * Math.exp(w);
    return switch (form) {
      case LOCATION -> {
        parameters[0] = centre + z * b;
        parameters[1] = b;
        yield 2 * w;
      }
      case POWER -> {
        parameters[0] = centre * Math.exp(z / b);
        parameters[1] = b;
        yield z / b + Math.log(b) + Bounds.logSlope(w);
      }
      case GAMMA -> {
        parameters[0] = b;
        parameters[1] = centre * Math.exp(z / Math.sqrt(b)) / b;
        yield z / Math.sqrt(b) - w / 2;
      }
    };
  }

  private Bounds reciprocals() {
    return new Bounds(0, 1 / unknowns.get(1).lower());
  }
}
