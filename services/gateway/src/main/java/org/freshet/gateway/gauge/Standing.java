package org.freshet.gateway.gauge;

import java.util.List;
import java.util.Optional;
import org.freshet.gateway.gauge.GaugeStatus.State;
import org.freshet.messages.Problem;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.settings.AnalysisSettings;
import org.jspecify.annotations.Nullable;

/**
 * How far a gauge's readings and settings have come through the services. A result is current only
 * if the flood series reflects all of them and the result was made from that series.
 *
 * @param uploaded the last message of readings that this gateway sent
 * @param assessed the fingerprint of the last assessment
 */
public record Standing(
    AnalysisSettings settings,
    @Nullable Arrival uploaded,
    @Nullable Intake intake,
    @Nullable Series series,
    @Nullable String assessed,
    List<Problem> problems) {

  /** The service that works beside the assessment: its problem does not stop one. */
  private static final String PARTITION = "uncertainty-partition";

  /** What the standing needs of a flood status. */
  public record Intake(Arrival arrival, boolean pending, String fingerprint) {
    static Intake of(FloodStatus status) {
      return new Intake(status.arrival(), status.pending(), status.fingerprint());
    }
  }

  /** What the standing needs of a flood series. */
  public record Series(
      String fingerprint,
      AnalysisSettings settings,
      int floods,
      FloodSeries.@Nullable Obstacle problem) {
    static Series of(FloodSeries series) {
      return new Series(series.fingerprint(), series.settings(), series.size(), series.problem());
    }
  }

  public GaugeStatus status() {
    if (intake == null && uploaded == null) {
      return new GaugeStatus(State.COLLECTING, "no readings yet");
    }
    if (series == null || !settled(series)) {
      return new GaugeStatus(State.FITTING, "new readings or settings are being taken in");
    }
    FloodSeries.Obstacle obstacle = series.problem();
    if (obstacle != null) {
      return new GaugeStatus(
          obstacle.collecting() ? State.COLLECTING : State.FAILED, obstacle.reason());
    }
    if (series.fingerprint().equals(assessed)) {
      return new GaugeStatus(State.READY, "assessed from " + series.floods() + " floods");
    }
    return currentProblems().stream()
        .filter(problem -> !problem.service().equals(PARTITION))
        .map(problem -> new GaugeStatus(State.FAILED, problem.reason()))
        .findFirst()
        .orElse(
            new GaugeStatus(
                State.FITTING, "the model is being fitted to " + series.floods() + " floods"));
  }

  /** Whether a result with this fingerprint reflects all that the gauge has been sent. */
  public boolean isCurrent(String fingerprint) {
    return series != null && settled(series) && series.fingerprint().equals(fingerprint);
  }

  /** Why a result is missing or out of date. */
  public String whyNotCurrent() {
    GaugeStatus status = status();
    if (status.state() != State.READY) {
      return status.reason();
    }
    Optional<Problem> problem = currentProblems().stream().findFirst();
    return problem.map(Problem::reason).orElse("it is being worked out");
  }

  /** Whether ingest has seen every reading that this gateway sent. */
  boolean takenIn() {
    return uploaded == null || (intake != null && intake.arrival().compareTo(uploaded) >= 0);
  }

  private boolean settled(Series series) {
    return intake != null
        && takenIn()
        && !intake.pending()
        && intake.fingerprint().equals(series.fingerprint())
        && series.settings().equals(settings);
  }

  private List<Problem> currentProblems() {
    return problems.stream().filter(problem -> isCurrent(problem.fingerprint())).toList();
  }
}
