package org.freshet.statistics.joint.bootstrap;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;

/** A model's fit to the events, and its fits to other records like them. */
final class Refits {
  private final Events events;
  private final ModelChoice choice;
  private final Workers workers;
  private final double[][] observed;
  private final JointModel estimate;

  Refits(Events events, ModelChoice choice, Workers workers) {
    this.events = events;
    this.choice = choice;
    this.workers = workers;
    this.observed =
        IntStream.range(0, events.variables().size())
            .mapToObj(events::column)
            .toArray(double[][]::new);
    this.estimate = new TwoStageFit(events, choice, observed).model();
  }

  JointModel estimate() {
    return estimate;
  }

  /** A summary of each refit. A record that cannot be fitted is left out. */
  <T> List<T> draw(Resampling resampling, int count, long seed, Function<TwoStageFit, T> summary) {
    List<Long> seeds = IntStream.range(0, count).mapToObj(i -> Seeds.derive(seed, i)).toList();
    return workers
        .map("refitting resamples", seeds, each -> refit(resampling, each).map(summary))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<TwoStageFit> refit(Resampling resampling, long seed) {
    double[][] columns = resampling.draw(observed, estimate, Seeds.generator(seed));
    try {
      return Optional.of(new TwoStageFit(events, choice, columns));
    } catch (BadInputException cannotFit) {
      return Optional.empty();
    }
  }
}
