package org.freshet.statistics.margin.fit;

import java.util.Locale;
import org.freshet.statistics.Names;

/** How a distribution's parameters are estimated. */
public enum FitMethod {
  /** Maximum likelihood. */
  MLE,
  /** Matching the unbiased sample L-moments (Hosking 1990). */
  LMOMENTS;

  public static FitMethod named(String name) {
    return Names.choose("method", name, values(), FitMethod::id);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
