package org.freshet.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;

class BrokerWatchTest {
  private CompletableFuture<String> question;
  private boolean connected = true;
  private final BrokerWatch watch =
      new BrokerWatch(() -> question = new CompletableFuture<>(), () -> connected);

  private boolean answersAt(long millis) {
    watch.look(Duration.ofMillis(millis).toNanos());
    return watch.answers();
  }

  @Test
  void aDeadBrokerIsMissedAfterASecondAndUntilItAnswers() {
    connected = false;
    assertThat(answersAt(0)).isTrue();
    assertThat(answersAt(500)).as("another broker may be about to answer").isTrue();
    assertThat(answersAt(1_000)).isFalse();

    connected = true;
    assertThat(answersAt(1_500)).as("an attempt to connect is no answer").isFalse();
    question.complete("nodes");
    assertThat(answersAt(2_000)).isTrue();
  }

  @Test
  void aSlowBrokerCountsAsThereUntilAQuestionTimesOut() {
    answersAt(0);
    assertThat(answersAt(9_000)).isTrue();
    question.completeExceptionally(new TimeoutException());
    assertThat(answersAt(10_000)).isFalse();
    assertThat(question).as("it asks again").isNotDone();
  }
}
