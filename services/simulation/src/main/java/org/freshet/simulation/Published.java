package org.freshet.simulation;

import org.freshet.messages.Topic;
import org.freshet.messages.basin.BasinModel;
import org.jspecify.annotations.Nullable;

/**
 * The stored note of a result that is on its topic.
 *
 * @param model the result itself if it is a day's model, which later outlooks use again
 */
record Published(Topic topic, String key, String fingerprint, @Nullable BasinModel model) {

  static Published of(Result result) {
    BasinModel model = result.message() instanceof BasinModel day ? day : null;
    return new Published(result.topic(), result.key(), result.fingerprint(), model);
  }
}
