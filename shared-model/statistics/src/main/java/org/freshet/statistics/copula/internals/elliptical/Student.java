package org.freshet.statistics.copula.internals.elliptical;

import static org.freshet.statistics.numeric.Elementary.log1p;

import java.util.function.ToDoubleFunction;
import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.copula.internals.Probability;
import org.freshet.statistics.numeric.Elementary;

/** The copula of a Student's t pair with ν degrees of freedom, which need not be whole. */
public final class Student extends Elliptical {
  /** Below this, the terms of a corner cancel too many of their digits. */
  private static final double LEAST_QUICK_TAIL = 2e-3;

  private final double nu;
  private final StudentDistribution margin;
  private final StudentDistribution residual;
  private final ToDoubleFunction<Probability> quantile;
  private final double logConstant;
  private final double tau;

  public Student(double rho, double nu) {
    this(rho, new StudentDistribution(nu), new StudentDistribution(nu + 1));
  }

  private Student(double rho, StudentDistribution margin, StudentDistribution residual) {
    super(rho);
    this.nu = margin.freedom();
    this.margin = margin;
    this.residual = residual;
    this.quantile = margin::quantile;
    this.logConstant = -Elementary.log(2 * Math.PI * Math.sqrt(unexplained)) - 2 * margin.logPeak();
    this.tau = tau();
  }

  @Override
  double score(Probability u) {
    return u.score(nu, quantile);
  }

  @Override
  double massBeyond(double q) {
    return massBeyond(nu, q);
  }

  static double massBeyond(double nu, double q) {
    return Elementary.exp(-nu / 2 * log1p(q / nu));
  }

  /** Two half planes and two triangles, less the sector that they share (Owen 1956). */
  @Override
  double quickCorner(double a, double b, double x, double y, int sign) {
    if (a < LEAST_QUICK_TAIL) {
      return Double.NaN;
    }
    double r = sign * rho;
    double spread = Math.sqrt(unexplained);
    return (a + b) / 2
        - (1 - sign * tau) / 4
        + StudentTriangle.mass(nu, x, (y - r * x) / spread)
        + StudentTriangle.mass(nu, y, (x - r * y) / spread);
  }

  @Override
  Form withCorrelation(double correlation) {
    return new Student(correlation, margin, residual);
  }

  /** The scale of Y given X = x. */
  private double spread(double x) {
    return Math.sqrt((nu + x * x) * unexplained / (nu + 1));
  }

  @Override
  double density(double x) {
    return margin.density(x);
  }

  @Override
  Probability conditionalOfScores(double x, double y) {
    return residual.cdf((y - rho * x) / spread(x));
  }

  @Override
  public Probability inverseConditional(Probability u, Probability p) {
    double x = score(u);
    return margin.cdf(rho * x + spread(x) * residual.quantile(p));
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    double x = score(u);
    double y = score(v);
    double q = x * x + (y - rho * x) * (y - rho * x) / unexplained;
    double margins = Elementary.log(Math.sqrt(1 + x * x / nu) * Math.sqrt(1 + y * y / nu));
    return logConstant + (nu + 1) * margins - (nu + 2) / 2 * Elementary.log(1 + q / nu);
  }

  @Override
  public double upperTail() {
    return 2 * residual.cdf(-Math.sqrt((nu + 1) * (1 - rho) / (1 + rho))).value();
  }
}
