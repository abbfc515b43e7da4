package org.freshet.messaging;

import org.freshet.messages.Topic;

/** The names of one Freshet's topics and consumer groups. */
public record TopicNames(String prefix) {

  public String of(Topic topic) {
    return prefix + topic.id();
  }
}
