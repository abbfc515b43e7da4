package org.freshet.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.freshet.messages.Topic;
import org.freshet.statistics.BadInputException;
import org.jboss.logging.Logger;

/**
 * Brings some of a basin's results up to date, a step at a time, so that basins can take turns. A
 * result whose fingerprint is the published one is not made again.
 */
abstract class Update {
  private static final Logger LOG = Logger.getLogger(Update.class);

  final BasinInputs inputs;
  final List<Published> published;

  Update(BasinInputs inputs, List<Published> published) {
    this.inputs = inputs;
    this.published = published;
  }

  abstract boolean isDone();

  /** Does the next piece of work. What cannot be made comes back as a result that says why. */
  abstract List<Result> step();

  /** What is published under a key, if it has this fingerprint. */
  final Optional<Published> current(Topic topic, String key, String fingerprint) {
    return published.stream()
        .filter(old -> old.topic() == topic && old.key().equals(key))
        .filter(old -> old.fingerprint().equals(fingerprint))
        .findFirst();
  }

  /** The result, or none if it is published already. */
  final List<Result> ifChanged(
      Topic topic, String key, String fingerprint, Supplier<Object> message) {
    return current(topic, key, fingerprint).isPresent()
        ? List.of()
        : List.of(new Result(topic, key, fingerprint, message.get()));
  }

  /** The reason to publish for a failure. One that is no refusal is logged too. */
  final String reason(RuntimeException failure) {
    if (failure instanceof BadInputException) {
      return String.valueOf(failure.getMessage());
    }
    LOG.errorf(failure, "could not update the basin %s", inputs.basin());
    return "a fault in Freshet, which the simulation service's log describes: " + failure;
  }
}
