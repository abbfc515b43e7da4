package org.freshet.e2e.calibration;

import java.util.List;
import java.util.Optional;
import org.freshet.copulainference.JointInference;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;

/** The services' cores, chained as {@code freshet analyse} chains them. */
final class Cores {
  private Cores() {}

  static JointModels fit(FloodSeries series) {
    return JointInference.of(MarginalRanking.of(series), Progress.SILENT);
  }

  /** The models of a table of events, or nothing if Freshet refuses it. */
  static Optional<JointModels> attempt(
      List<Variable> variables, double eventsPerYear, AnalysisSettings settings) {
    FloodSeries series =
        FloodSeries.of(
            "calibration",
            settings,
            eventsPerYear,
            variables,
            List.of(),
            List.of(),
            List.of(),
            null);
    try {
      return Optional.of(fit(series));
    } catch (BadInputException refusal) {
      System.err.println(
          "A record of " + series.size() + " floods was refused: " + refusal.getMessage());
      return Optional.empty();
    }
  }
}
