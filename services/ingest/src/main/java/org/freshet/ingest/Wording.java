package org.freshet.ingest;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.reading.PeakCode;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.statistics.Figures;

/** The reasons and warnings of a flood series. They are part of its fingerprint. */
final class Wording {
  static final String DAILY_PEAKS =
      "Peaks are daily means. They understate the instantaneous peak, by half on a flashy river.";
  static final String DAILY_VALUES_IGNORED =
      "Daily values are left out, because the step is shorter than a day.";
  static final String ONLY_PEAKS =
      "The floods are the agency's instantaneous annual peaks, so only the peak is assessed.";
  static final String RECORD_IGNORED =
      "The continuous record has too few floods to assess, and is not mixed with the annual peaks.";

  private static final int YEARS_LISTED = 5;

  private Wording() {}

  static String coverage(int measured, int steps, FloodSettings settings) {
    if (measured == 0) {
      return "no readings";
    }
    return String.format(
        Locale.ROOT,
        "only %d of its %d %s have a flow, under the %s%% needed",
        measured,
        steps,
        StepGrid.of(settings).isDaily() ? "days" : "steps",
        number(100 * settings.minCoverage()));
  }

  static String cut(ReadingTime peak) {
    return "a gap in the record touches the flood of " + peak;
  }

  static List<String> yearsWithoutFlood(int years) {
    return years == 0
        ? List.of()
        : List.of(
            Figures.count(years, "year") + " had no flood, which lowers the events per year.");
  }

  static String fewerFloodsThan(double floodsAYear) {
    return String.format(
        Locale.ROOT,
        "The river has fewer than %s independent floods a year, so the threshold is its smallest.",
        number(floodsAYear));
  }

  static String rateAcrossGaps(double coverage) {
    return String.format(
        Locale.ROOT,
        "Only %d%% of the record has flows. The events per year assume that floods are as frequent"
            + " in its gaps, which is wrong for a gauge that runs in one season.",
        (int) (100 * coverage));
  }

  static String peaksBesideGaps(List<ReadingTime> peaks) {
    return String.format(
        Locale.ROOT,
        "The flow is interpolated next to %s (the first on %s), so the true peak may be higher.",
        Figures.count(peaks.size(), "peak"),
        peaks.get(0));
  }

  static String highestLeftOut(ReadingTime time, double flow) {
    return String.format(
        Locale.ROOT,
        "The flow of %s m³/s on %s is above every flood in the series but was skipped, so the risk"
            + " may be understated.",
        number(flow),
        time);
  }

  static String spike(ReadingTime time, double flow) {
    return String.format(
        Locale.ROOT,
        "The peak of %s m³/s on %s stands alone, far above its neighbours and every other flood."
            + " It is kept: check it, and withdraw the reading if it is a fault.",
        number(flow),
        time);
  }

  static String peakLeftOut(PeakCode code, double flow) {
    return "its peak of " + number(flow) + " m³/s is coded " + code.id();
  }

  static String peaksLeftOut(PeakCode code, int peaks, Flood highest) {
    return String.format(
        Locale.ROOT,
        "The fit leaves out %s %s (%s%s m³/s on %s).%s",
        Figures.count(peaks, "peak"),
        code == PeakCode.HISTORIC ? "from outside the gauged years" : "caused by a dam failure",
        peaks == 1 ? "" : "the highest ",
        Figures.significant(highest.peak(), 4),
        highest.peakTime(),
        code == PeakCode.HISTORIC ? " Check the design floods against it." : "");
  }

  static String codedPeaks(PeakCode code, List<Integer> years) {
    String meaning =
        switch (code) {
          case HISTORIC -> "coded historic, between gauged years";
          case DAM_FAILURE -> "caused by a dam failure";
          case LESS_THAN -> "known only to be lower, as if exact";
          case GREATER_THAN -> "known only to be higher, as if exact, which understates the risk";
          case REGULATED -> "affected by regulation, diversion or land use";
          case DAILY_MEAN -> "given as a daily mean, which understates the risk";
        };
    String which =
        years.size() > YEARS_LISTED
            ? years.get(0) + " to " + years.get(years.size() - 1)
            : years.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return "The fit uses "
        + Figures.count(years.size(), "peak")
        + " ("
        + which
        + ") "
        + meaning
        + ".";
  }

  static String number(double value) {
    return Figures.significant(value, 6);
  }
}
