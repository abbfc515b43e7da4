package org.freshet.statistics.margin;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Names;

/** The catalogue of distributions. A positive GEV or GPD shape is a heavy tail, as in Coles. */
public enum MarginFamily {
  NORMAL("mean sd>0"),
  LOGNORMAL("meanlog sdlog>0"),
  GAMMA("shape>0 scale>0"),
  EXPONENTIAL("rate>0"),
  PEARSON3("mean sd>0 skew"),
  LOG_PEARSON3("mean sd>0 skew"),
  GEV("location scale>0 shape"),
  GUMBEL("location scale>0"),
  GPD("location scale>0 shape"),
  WEIBULL("location scale>0 shape>0"),
  LOGISTIC("location scale>0"),
  LOG_LOGISTIC("scale>0 shape>0"),
  INVERSE_GAUSSIAN("mean>0 shape>0");

  private static final String POSITIVE = ">0";

  private final String signature;
  private final int parameterCount;
  private final int positiveBits;

  MarginFamily(String signature) {
    String[] words = signature.split(" ", -1);
    int bits = 0;
    for (int i = 0; i < words.length; i++) {
      bits |= words[i].endsWith(POSITIVE) ? 1 << i : 0;
    }
    this.signature = signature;
    this.parameterCount = words.length;
    this.positiveBits = bits;
  }

  /** The family of an id, in any case. An unknown one is refused with the list of known ones. */
  public static MarginFamily named(String name) {
    return Names.choose("distribution", name, values(), MarginFamily::id);
  }

  /** The name in options and documents, such as {@code log-pearson3}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public List<String> parameterNames() {
    return List.of(signature.replace(POSITIVE, "").split(" ", -1));
  }

  /** Whether the parameter at an index must be above zero. The others may be any finite number. */
  private boolean needsPositive(int parameter) {
    return (positiveBits >> parameter & 1) == 1;
  }

  /** Whether {@link #of} accepts these parameters. */
  public boolean allows(double... parameters) {
    if (parameters.length != parameterCount) {
      return false;
    }
    for (int i = 0; i < parameterCount; i++) {
      if (!Double.isFinite(parameters[i]) || (needsPositive(i) && parameters[i] <= 0)) {
        return false;
      }
    }
    return true;
  }

  /** The distribution with these parameters, in the order of {@link #parameterNames()}. */
  public Margin of(double... p) {
    if (!allows(p)) {
      String wanted = signature.replace(" ", ", ").replace(POSITIVE, " > 0");
      throw new BadInputException(
          id() + " needs the finite parameters (" + wanted + "), but got " + Arrays.toString(p));
    }
    return switch (this) {
      case NORMAL -> new Normal(p[0], p[1]);
      case LOGNORMAL -> new Lognormal(p[0], p[1]);
      case GAMMA -> new Gamma(p[0], p[1]);
      case EXPONENTIAL -> new Exponential(p[0]);
      case PEARSON3 -> new Pearson3(p[0], p[1], p[2]);
      case LOG_PEARSON3 -> new LogPearson3(p[0], p[1], p[2]);
      case GEV -> new Gev(p[0], p[1], p[2]);
      case GUMBEL -> new Gumbel(p[0], p[1]);
      case GPD -> new Gpd(p[0], p[1], p[2]);
      case WEIBULL -> new Weibull(p[0], p[1], p[2]);
      case LOGISTIC -> new Logistic(p[0], p[1]);
      case LOG_LOGISTIC -> new LogLogistic(p[0], p[1]);
      case INVERSE_GAUSSIAN -> new InverseGaussian(p[0], p[1]);
    };
  }

  /** The distribution with these parameters, which must be exactly those of the family. */
  public Margin of(Map<String, Double> parameters) {
    List<String> names = parameterNames();
    if (parameters.size() != names.size() || !parameters.keySet().containsAll(names)) {
      throw new BadInputException(
          id() + " has the parameters " + names + ", but got " + parameters.keySet());
    }
    return of(
        names.stream()
            .map(parameters::get)
            .mapToDouble(value -> value == null ? Double.NaN : value)
            .toArray());
  }

  /** Whether hydrologists extrapolate floods with this family, so that it may be shortlisted. */
  public boolean extrapolates() {
    return switch (this) {
      case LOGNORMAL, GAMMA, PEARSON3, LOG_PEARSON3, GEV, GUMBEL, GPD, WEIBULL, LOG_LOGISTIC ->
          true;
      case NORMAL, EXPONENTIAL, LOGISTIC, INVERSE_GAUSSIAN -> false;
    };
  }
}
