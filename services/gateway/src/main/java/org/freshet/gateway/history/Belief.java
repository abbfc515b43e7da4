package org.freshet.gateway.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import org.freshet.messages.Json;
import org.freshet.messages.model.Candidate;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.risk.ReturnLevel;
import org.jspecify.annotations.Nullable;

/**
 * What the history needs of an assessment: its answers, and the floods and settings behind them.
 */
record Belief(
    String fingerprint,
    int floods,
    ObjectNode settings,
    List<Event> events,
    @Nullable Candidate model,
    boolean converged,
    List<ReturnLevel> returnLevels) {
  /** A flood without its hydrograph. */
  record Event(
      ReadingTime peakTime, double peak, @Nullable Double volume, @Nullable Double duration) {}

  static Belief of(Assessment assessment) {
    return new Belief(
        assessment.fingerprint(),
        assessment.floods(),
        Json.mapper().valueToTree(assessment.settings()),
        assessment.events().stream()
            .map(
                flood ->
                    new Event(flood.peakTime(), flood.peak(), flood.volume(), flood.duration()))
            .toList(),
        assessment.candidates().stream()
            .max(Comparator.comparingDouble(Candidate::weight))
            .orElse(null),
        assessment.diagnostics().converged(),
        assessment.returnLevels());
  }

  /** Another version of Freshet may draw other numbers from the same floods and settings. */
  boolean repeats(Belief other) {
    return fingerprint.equals(other.fingerprint) && returnLevels.equals(other.returnLevels);
  }
}
