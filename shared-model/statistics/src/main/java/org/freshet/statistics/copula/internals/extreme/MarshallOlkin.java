package org.freshet.statistics.copula.internals.extreme;

import static org.freshet.statistics.numeric.Elementary.log1p;

import org.freshet.statistics.copula.internals.Form;
import org.freshet.statistics.numeric.Elementary;

/** l = x + y - min(θ₁x, θ₂y), with mass on the curve where the two are equal. */
public final class MarshallOlkin extends ExtremeValue {
  private final double first;
  private final double second;

  public MarshallOlkin(double first, double second) {
    this.first = first;
    this.second = second;
  }

  @Override
  Tail tail(double z) {
    double y = Elementary.exp(z);
    return second * y <= first
        ? new Tail(log1p((1 - second) * y), 0, log1p(-second), Double.NEGATIVE_INFINITY)
        : new Tail(log1p(y - first), log1p(-first), 0, Double.NEGATIVE_INFINITY);
  }

  @Override
  public boolean exchangeable() {
    return false;
  }

  @Override
  public Form transposed() {
    return new MarshallOlkin(second, first);
  }

  @Override
  public double tau() {
    double product = first * second;
    return product == 0 ? 0 : product / (first + second - product);
  }

  @Override
  public double lowerTail() {
    return first == 1 && second == 1 ? 1 : 0;
  }
}
