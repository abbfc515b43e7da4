package org.freshet.statistics.vine;

import org.freshet.statistics.copula.ContinuousCopula;

/** A pair copula seen from one of its two variables, "own", with the other as its partner. */
record Step(ContinuousCopula copula, boolean ownIsFirst) {

  /** F(own | partner). */
  double own(double own, double partner) {
    return ownIsFirst ? copula.givenSecond(own, partner) : copula.givenFirst(partner, own);
  }

  /** F(partner | own). */
  double partner(double own, double partner) {
    return ownIsFirst ? copula.givenFirst(own, partner) : copula.givenSecond(partner, own);
  }

  /** The own value at which F(own | partner) is p. */
  double inverse(double p, double partner) {
    return ownIsFirst
        ? copula.inverseGivenSecond(partner, p)
        : copula.inverseGivenFirst(partner, p);
  }

  double eitherExceeds(double own, double partner) {
    return ownIsFirst ? copula.eitherExceeds(own, partner) : copula.eitherExceeds(partner, own);
  }

  double bothExceed(double own, double partner) {
    return ownIsFirst ? copula.bothExceed(own, partner) : copula.bothExceed(partner, own);
  }
}
