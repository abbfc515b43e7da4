package org.freshet.statistics.copula.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.freshet.statistics.BadInputException;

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
    List<String> ids = Arrays.stream(values()).map(CopulaMethod::id).toList();
    if (!ids.contains(id)) {
      throw BadInputException.unknown("method", id, ids);
    }
    return values()[ids.indexOf(id)];
  }
}
