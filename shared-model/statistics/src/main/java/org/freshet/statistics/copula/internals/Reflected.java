package org.freshet.statistics.copula.internals;

/** A form with one or both variables measured from the other end. */
final class Reflected extends Form {
  private final Form base;
  private final boolean first;
  private final boolean second;

  Reflected(Form base, boolean first, boolean second) {
    this.base = base;
    this.first = first;
    this.second = second;
  }

  private static Probability flip(Probability p, boolean reflected) {
    return reflected ? p.flipped() : p;
  }

  @Override
  protected Quadrants orderedQuadrants(Probability u, Probability v) {
    return base.quadrants(flip(u, first), flip(v, second)).reflected(first, second);
  }

  @Override
  public Probability conditional(Probability u, Probability v) {
    return flip(base.conditional(flip(u, first), flip(v, second)), second);
  }

  @Override
  public double logDensity(Probability u, Probability v) {
    return base.logDensity(flip(u, first), flip(v, second));
  }

  @Override
  public double logLikelihood(Probabilities u, Probabilities v) {
    return base.logLikelihood(first ? u.flipped() : u, second ? v.flipped() : v);
  }

  @Override
  public Probability inverseConditional(Probability u, Probability p) {
    return flip(base.inverseConditional(flip(u, first), flip(p, second)), second);
  }

  @Override
  public boolean exchangeable() {
    return first == second && base.exchangeable();
  }

  @Override
  public Form transposed() {
    return exchangeable() ? this : new Reflected(base.transposed(), second, first);
  }

  @Override
  public Form reflected(boolean firstAgain, boolean secondAgain) {
    return base.reflected(first != firstAgain, second != secondAgain);
  }

  @Override
  public double tau() {
    return first == second ? base.tau() : -base.tau();
  }

  // Only the t copula has tail dependence off its diagonal, and it reflects itself.
  @Override
  public double lowerTail() {
    return first == second ? base.upperTail() : 0;
  }

  @Override
  public double upperTail() {
    return first == second ? base.lowerTail() : 0;
  }
}
