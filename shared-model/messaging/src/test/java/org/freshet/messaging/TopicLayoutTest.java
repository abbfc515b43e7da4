package org.freshet.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import org.freshet.messages.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TopicLayoutTest {
  private final TopicLayout single = new TopicLayout(new TopicNames("freshet."), 2, (short) 1);

  @ParameterizedTest
  @EnumSource(names = {"READINGS", "FORECASTS", "ALERTS", "ASSESSMENT_HISTORY"})
  void inputsAndHistoryAreNeitherExpiredNorCompactedAndReachTheDisk(Topic topic) {
    assertThat(single.of(topic).configs())
        .containsEntry("cleanup.policy", "delete")
        .containsEntry("retention.ms", "-1")
        .containsEntry("retention.bytes", "-1")
        .containsEntry("flush.messages", "1");
  }

  @Test
  void resultsAreCompactedUnderTheirPrefixedName() {
    assertThat(single.of(Topic.FLOOD_SERIES).name()).isEqualTo("freshet.flood-series");
    assertThat(single.of(Topic.FLOOD_SERIES).configs()).containsEntry("cleanup.policy", "compact");
  }

  @Test
  void withThreeReplicasTwoMustHaveAReading() {
    assertThat(new TopicLayout(single.names(), 2, (short) 3).of(Topic.READINGS).configs())
        .containsEntry("min.insync.replicas", "2")
        .doesNotContainKey("flush.messages");
  }
}
