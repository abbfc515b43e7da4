package org.freshet.statistics.copula.fit;

import java.util.Locale;
import org.freshet.statistics.Names;

/** The ways to estimate a copula from ranks. */
public enum CopulaMethod {
  /** Maximum pseudo-likelihood (Genest, Ghoudi and Rivest 1995). */
  LIKELIHOOD,
  /** MvCAT's: least squares between the copula and the empirical joint probabilities. */
  RESIDUAL,
  /** The copula whose Kendall's tau is the sample's. */
  TAU;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static CopulaMethod named(String id) {
    return Names.choose("method", id, values(), CopulaMethod::id);
  }
}
