package org.freshet.messages.reading;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.freshet.statistics.BadInputException;

/** A unit in which agencies publish discharge. */
public enum DischargeUnit {
  CUBIC_METRES_A_SECOND("m3/s", 1, "m3/s|m3s|m3/sec|m3s-1|cms|cumecs?"),
  LITRES_A_SECOND("l/s", 1e-3, "l/s|l/sec|ls-1|lps"),
  CUBIC_FEET_A_SECOND("cfs", 0.028316846592, "cfs|ft3/s|ft3s|ft3/sec|ft3s-1|cusecs?"),
  THOUSAND_CUBIC_FEET_A_SECOND("kcfs", 28.316846592, "kcfs"),
  MEGALITRES_A_DAY("ML/day", 1e3 / 86_400, "ml/day|ml/d|mld");

  private final String symbol;
  private final double inCubicMetres;
  private final String spellings;

  DischargeUnit(String symbol, double inCubicMetres, String spellings) {
    this.symbol = symbol;
    this.inCubicMetres = inCubicMetres;
    this.spellings = spellings;
  }

  public String symbol() {
    return symbol;
  }

  public double toCubicMetresASecond(double value) {
    return value * inCubicMetres;
  }

  /** The unit with this spelling, whatever its case and however it writes the cube. */
  public static Optional<DischargeUnit> find(String spelling) {
    String plain = spelling.toLowerCase(Locale.ROOT).replace('³', '3').replaceAll("[\\s^*]", "");
    return Arrays.stream(values()).filter(unit -> plain.matches(unit.spellings)).findFirst();
  }

  /** As {@link #find}, refusing an unknown spelling. */
  public static DischargeUnit named(String spelling) {
    return find(spelling)
        .orElseThrow(
            () ->
                BadInputException.unknown(
                    "unit", spelling, Arrays.stream(values()).map(DischargeUnit::symbol).toList()));
  }
}
