package org.freshet.messages.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.settings.Baseflow;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.risk.Hydrograph;
import org.jspecify.annotations.Nullable;

/** The shapes of a gauge's floods, from which design hydrographs are made. */
final class ObservedFloods {
  /** Small floods are shaped differently, so only this many of the highest serve as patterns. */
  private static final int PATTERNS = 10;

  private static final double[] STEPS_IN_HOURS = {24, 12, 6, 3, 2, 1, 0.5, 0.25, 0.1, 0.05};
  private static final int FEWEST_STEPS = 48;
  private static final double LONGEST_HOURS = 2 * 8766;

  /** An observed flood with a volume, which is net of any baseflow. */
  record Pattern(Flood flood, double volume, Hydrograph shape) {

    /** Total volume over the volume that the model counts. */
    double totalShare() {
      double share = shape.volume() / volume;
      // Stored flows are rounded; so small a difference is not baseflow.
      return share < 1.002 ? 1 : share;
    }
  }

  private final String gauge;
  private final List<Pattern> patterns;
  private final boolean fixedWindow;

  /** The seconds of peak flow that every volume includes; 0 where that is not known. */
  private final double peakSeconds;

  ObservedFloods(String gauge, List<Flood> events, FloodSettings settings) {
    this.gauge = gauge;
    this.patterns =
        events.stream()
            .sorted(Comparator.comparingDouble(Flood::peak).reversed())
            .flatMap(flood -> pattern(flood).stream())
            .limit(PATTERNS)
            .toList();
    this.fixedWindow = settings.window().isPresent();
    boolean totalFlow = !patterns.isEmpty() && settings.baseflowRule() == Baseflow.NONE;
    this.peakSeconds = totalFlow ? settings.step().toSeconds() : 0;
  }

  /** Why no flood has this peak and volume: a peak is a step's mean flow, so it holds water too. */
  Optional<String> impossibility(@Nullable Double peak, @Nullable Double volume) {
    // The slack lets a flood of a single step be typed in with three digits.
    if (peak == null || volume == null || volume >= 0.99 * peak * peakSeconds / 1e6) {
      return Optional.empty();
    }
    return Optional.of(
        "a peak of %s m³/s is a mean over %s h, so it alone holds %s hm³, more than the volume of %s"
            .formatted(
                Figures.significant(peak, 4),
                Figures.significant(peakSeconds / 3600, 4),
                Figures.significant(peak * peakSeconds / 1e6, 3),
                Figures.significant(volume, 3)));
  }

  private static Optional<Pattern> pattern(Flood flood) {
    Double volume = flood.volume();
    Double duration = flood.duration();
    if (volume == null || duration == null || volume <= 0 || flood.hydrograph().isEmpty()) {
      return Optional.empty();
    }
    double[] means = flood.hydrograph().stream().mapToDouble(Double::doubleValue).toArray();
    return Optional.of(new Pattern(flood, volume, Hydrograph.ofMeans(duration, means)));
  }

  /** The large flood that needs the least stretching: its volume for its peak is nearest. */
  Optional<Pattern> nearest(double peak, double volume) {
    return patterns.stream()
        .min(
            Comparator.comparingDouble(
                p -> Math.abs(Math.log((volume / peak) / (p.volume() / p.flood().peak())))));
  }

  /** The nearest flood scaled to the event, and to its duration in hours if it has one. */
  DesignHydrograph scaled(
      double peak, double volume, @Nullable Double duration, List<String> warnings) {
    Pattern pattern =
        nearest(peak, volume)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "hydrograph: needs observed floods to scale; use the assessment of a gauge"
                            + " record, not a model file or a table"));
    Optional<String> impossible = impossibility(peak, volume);
    if (impossible.isPresent()) {
      throw new BadInputException("volume: no flood is like this, since " + impossible.get());
    }
    Hydrograph shape = pattern.shape();
    double total = volume * pattern.totalShare();
    double natural = fixedWindow ? shape.duration() : shape.durationOf(peak, total);
    double hours = duration == null ? natural : duration;
    if (!(hours >= 1 && hours <= LONGEST_HOURS)) {
      throw new BadInputException(
          "volume: such a flood would last "
              + Figures.significant(hours, 3)
              + " hours; give the peak in m³/s and the volume in hm³");
    }
    boolean fixed = fixedWindow || duration != null;
    double step =
        Arrays.stream(STEPS_IN_HOURS)
            .filter(candidate -> hours / candidate >= FEWEST_STEPS)
            .filter(candidate -> !fixed || Math.abs(Math.IEEEremainder(hours, candidate)) < 0.05)
            .findFirst()
            .orElse(STEPS_IN_HOURS[STEPS_IN_HOURS.length - 1]);
    Hydrograph scaled = shape.scaled(peak, total, step, (int) Math.round(hours / step));
    return new DesignHydrograph(
        gauge,
        peak,
        volume,
        total - volume,
        pattern.flood().peakTime(),
        step,
        Arrays.stream(scaled.flows()).boxed().toList(),
        warnings);
  }
}
