package org.freshet.statistics.copula;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Names;
import org.freshet.statistics.copula.internals.Form;

/** The 26 families of Sadegh, Ragno and AghaKouchak (2017), and three more that vines use. */
public enum CopulaFamily {
  INDEPENDENCE,
  GAUSSIAN,
  T,
  CLAYTON,
  FRANK,
  NELSEN,
  GUMBEL,
  AMH,
  JOE,
  FGM,
  GUMBEL_BARNETT,
  PLACKETT,
  CUADRAS_AUGE,
  RAFTERY,
  SHIH_LOUIS,
  LINEAR_SPEARMAN,
  CUBIC,
  BURR,
  GALAMBOS,
  MARSHALL_OLKIN,
  FISCHER_HINZMANN,
  ROCH_ALEGRE,
  FISCHER_KOCK,
  BB1,
  BB5,
  TAWN,
  BB6,
  BB7,
  BB8;

  private static final Map<CopulaFamily, Definition> DEFINITIONS =
      new EnumMap<>(CopulaFamily.class);

  static {
    for (CopulaFamily family : values()) {
      DEFINITIONS.put(family, Catalogue.define(family));
    }
  }

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The name in commands and documents, such as {@code gumbel-barnett}. */
  public String id() {
    return id;
  }

  /** The family of an id, in any case. An unknown one is refused with the known ones. */
  public static CopulaFamily named(String id) {
    return Names.choose("copula", id, values(), CopulaFamily::id);
  }

  /** Whether its copulas are {@link ContinuousCopula}s. The others put mass on a curve. */
  public boolean hasDensity() {
    return definition().hasDensity();
  }

  /** One range for each parameter. */
  public List<ParameterRange> ranges() {
    return definition().ranges();
  }

  /** The distinct rotations that suit dependence with the sign of this Kendall's tau. */
  public List<Integer> rotationsFor(double tau) {
    return definition().signs().rotationsFor(tau);
  }

  public boolean allows(double... parameters) {
    List<ParameterRange> ranges = ranges();
    boolean allowed = parameters.length == ranges.size();
    for (int i = 0; allowed && i < parameters.length; i++) {
      allowed = ranges.get(i).allows(parameters[i]);
    }
    return allowed;
  }

  /** The unrotated copula. Parameters that are not allowed are refused. */
  public Copula of(double... parameters) {
    return rotated(0, parameters);
  }

  /** The copula rotated by 0, 90, 180 or 270 degrees. */
  public Copula rotated(int degrees, double... parameters) {
    return hasDensity()
        ? continuous(degrees, parameters)
        : new FamilyCopula(this, degrees, parameters);
  }

  /** As {@link #rotated}, refusing a family that has no density. */
  public ContinuousCopula continuous(int degrees, double... parameters) {
    if (!hasDensity()) {
      throw new BadInputException(
          "the " + id + " copula puts mass on a curve, so it has no density and no likelihood");
    }
    return new FamilyCopula.WithDensity(this, degrees, parameters);
  }

  Form form(int degrees, double[] parameters) {
    if (degrees != 0 && degrees != 90 && degrees != 180 && degrees != 270) {
      throw new BadInputException("a copula's rotation is 0, 90, 180 or 270, not " + degrees);
    }
    if (!allows(parameters)) {
      throw new BadInputException(
          "the "
              + id
              + " copula takes "
              + describeRanges()
              + ", not "
              + Arrays.toString(parameters));
    }
    Form form = definition().form().apply(parameters);
    return degrees == 0 ? form : form.reflected(degrees != 270, degrees != 90);
  }

  private String describeRanges() {
    return ranges().isEmpty()
        ? "no parameters"
        : ranges().stream()
            .map(
                range ->
                    range.name()
                        + " from "
                        + plain(range.least())
                        + " to "
                        + plain(range.greatest()))
            .collect(Collectors.joining(" and "));
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private Definition definition() {
    return Objects.requireNonNull(DEFINITIONS.get(this));
  }
}
