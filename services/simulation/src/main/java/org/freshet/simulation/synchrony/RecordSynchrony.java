package org.freshet.simulation.synchrony;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.freshet.messages.Fingerprint;
import org.freshet.messages.basin.Synchrony;
import org.freshet.messages.basin.Synchrony.Limits;
import org.freshet.messages.basin.Synchrony.Observed;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.simulation.record.BasinVines;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.vine.StateProbabilities;
import org.freshet.statistics.vine.StateProbabilities.Level;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineStructure;
import org.jspecify.annotations.Nullable;

/** The synchrony of a basin's daily flows in some months. High and low are for those months. */
public final class RecordSynchrony {
  /** The shortest month, twice. */
  private static final int MIN_DAYS = 56;

  private static final int AMPLE_YEARS = 10;

  /** Neighbouring days are near copies, so beyond this many the vine is fitted to every nth. */
  private static final int MAX_FITTED_DAYS = 5000;

  private final BasinRecord record;
  private final List<Integer> months;
  private final int[] days;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Chooses the days.
   *
   * @param months from 1 to 12; none for the whole year
   */
  public RecordSynchrony(BasinRecord record, List<Integer> months) {
    for (int month : months) {
      if (month < 1 || month > 12) {
        throw new BadInputException("a month is a number from 1 to 12, not " + month);
      }
    }
    if (record.gauges().size() < 2) {
      throw new BadInputException(
          "synchrony needs 2 gauges or more, and there is only " + record.gauges().get(0));
    }
    this.record = record;
    this.months = months.stream().distinct().sorted().toList();
    Predicate<LocalDate> wanted = date -> months.isEmpty() || months.contains(date.getMonthValue());
    days = record.days(wanted);
    if (days.length < MIN_DAYS) {
      throw new BadInputException(
          ("the records overlap too little: %s days of the chosen months have a flow at every gauge,"
                  + " and synchrony needs %s. The gauges are %s")
              .formatted(days.length, MIN_DAYS, record.spans()));
    }
    warnings.addAll(record.warnings(wanted));
    addDoubts();
  }

  /** The identity of all that the result depends on. */
  public String fingerprint() {
    return Fingerprint.of(record.gauges(), months, wetness(days), warnings);
  }

  /** Fits a vine to the days, and sets its probabilities beside their frequencies. */
  public Synchrony analyse(@Nullable String basin, VineStructure structure, long seed) {
    int stride = (days.length + MAX_FITTED_DAYS - 1) / MAX_FITTED_DAYS;
    int[] fitted =
        IntStream.range(0, days.length).filter(i -> i % stride == 0).map(i -> days[i]).toArray();
    Vine vine = BasinVines.fit(structure, record.gauges(), wetness(fitted), List.of());
    VineSynchrony model = new VineSynchrony(vine, seed);
    return model.message(basin, fingerprint(), months, observed(model.listed()), warnings);
  }

  private Observed observed(List<String> states) {
    double[][] ranks =
        wetness(days).stream().map(Ranks::pseudoObservations).toArray(double[][]::new);
    SynchronyFigures figures =
        new SynchronyFigures(record.gauges(), StateProbabilities.observed(ranks));
    return new Observed(
        days.length,
        gauges().mapToObj(this::limits).toList(),
        figures.probabilities().synchronous(),
        figures.states(states),
        figures.pairs(),
        figures.givenHigh());
  }

  private Limits limits(int gauge) {
    double[] flows = Quantiles.of(record.flows(gauge, days), Level.LOW_BELOW, Level.HIGH_ABOVE);
    return new Limits(record.gauges().get(gauge), flows[0], flows[1]);
  }

  private void addDoubts() {
    long years =
        Arrays.stream(days).map(day -> LocalDate.ofEpochDay(day).getYear()).distinct().count();
    if (years < AMPLE_YEARS) {
      warnings.add(
          "the gauges share these months in only "
              + years
              + " years, so one wet or dry year weighs heavily");
    }
    gauges()
        .mapToObj(this::limits)
        .filter(limits -> limits.low() == 0)
        .forEach(
            limits ->
                warnings.add(
                    limits.gauge()
                        + " is dry on so many days that the length of a dry spell decides its level"));
  }

  private List<double[]> wetness(int[] chosen) {
    return gauges().mapToObj(gauge -> record.wetness(gauge, chosen)).toList();
  }

  private IntStream gauges() {
    return IntStream.range(0, record.gauges().size());
  }
}
