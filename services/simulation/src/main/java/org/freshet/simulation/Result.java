package org.freshet.simulation;

import org.freshet.messages.Topic;
import org.jspecify.annotations.Nullable;

/**
 * A message to publish.
 *
 * @param message null to withdraw what was published under the key
 */
record Result(Topic topic, String key, String fingerprint, @Nullable Object message) {

  static Result withdrawal(Published old) {
    return new Result(old.topic(), old.key(), "", null);
  }
}
