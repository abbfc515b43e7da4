package org.freshet.messaging.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.messages.Problem;
import org.freshet.messages.Snapshot;
import org.freshet.messages.Topic;
import org.freshet.messaging.MessageValues;
import org.freshet.messaging.Outbox;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;

class SnapshotStepTest implements Outbox {
  record Input(int schema, String gauge, String fingerprint) implements Snapshot {}

  record Sent(Topic topic, String key, Object message) {}

  private final List<Sent> sent = new ArrayList<>();
  private final List<DeadLetter> letters = new ArrayList<>();
  private final Backlog backlog = new Backlog(1_000);
  private int offered;
  private int acknowledged;
  private boolean owned = true;

  @Override
  public void deliver(Topic topic, String key, Object message) {
    if (message != null) {
      MessageValues.write(message);
    }
    sent.add(new Sent(topic, key, message));
  }

  @Override
  public void deadLetter(DeadLetter letter) {
    letters.add(letter);
  }

  private CompletableFuture<Void> offer(String key, byte[] value) {
    Delivery.Place place = new Delivery.Place("in", 0, offered++);
    return backlog
        .add(new Delivery(place, key, value, () -> owned, () -> acknowledged++))
        .toCompletableFuture();
  }

  private void offer(String gauge, String fingerprint) {
    offer(gauge, Json.write(new Input(1, gauge, fingerprint)));
  }

  private void drain(Function<Input, ?> core) throws InterruptedException {
    var timer = new SimpleMeterRegistry().timer("fit");
    var step = new SnapshotStep<>("fit", Input.class, core, List.of(Topic.PARTITIONS), this, timer);
    while (backlog.gauges() > 0) {
      step.run(backlog.take());
    }
  }

  @Test
  void aBackfillOfAHundredSeriesCostsOneFitAndKeepsItsPlace() throws InterruptedException {
    offer("a", "0");
    offer("b", "only");
    for (int year = 1; year < 100; year++) {
      offer("a", Integer.toString(year));
    }
    drain(Input::fingerprint);
    assertThat(sent).extracting(Sent::message).containsExactly("99", "only");
    assertThat(acknowledged).isEqualTo(101);
  }

  @Test
  void garbageIsSetAsideAndDoesNotHideTheSeriesBeforeIt() throws InterruptedException {
    offer("a", "good");
    offer("a", "{oops".getBytes(UTF_8));
    offer("a", Json.write(new Input(7, "a", "future")));
    offer("a", Json.write(new Input(1, "b", "misfiled")));
    drain(Input::fingerprint);
    assertThat(sent).extracting(Sent::message).containsExactly("good");
    assertThat(letters).extracting(DeadLetter::offset).containsExactly(1L, 2L, 3L);
    assertThat(letters.get(1).reason()).contains("schema: found 7");
  }

  @Test
  void aRefusalBecomesTheGaugesProblemAndAFaultADeadLetterToo() throws InterruptedException {
    offer("short", "1");
    offer("broken", "2");
    offer("fine", "3");
    drain(
        input ->
            switch (input.gauge()) {
              case "short" -> throw new BadInputException("only 4 floods");
              case "broken" -> throw new ArithmeticException("overflow");
              default -> "fitted";
            });
    assertThat(sent).extracting(Sent::key).containsExactly("short|fit", "broken|fit", "fine");
    assertThat(sent.get(0).message())
        .isEqualTo(new Problem(1, "short", "1", "fit", "only 4 floods"));
    assertThat(letters).extracting(DeadLetter::key).containsExactly("broken");
  }

  @Test
  void aDeletionIsPassedOn() throws InterruptedException {
    offer("a", "1");
    offer("a", (byte[]) null);
    drain(Input::fingerprint);
    assertThat(sent)
        .containsExactly(
            new Sent(Topic.PARTITIONS, "a", null), new Sent(Topic.PROBLEMS, "a|fit", null));
  }

  @Test
  void aDeletionIsPassedOnThoughANewGaugeOfThatIdHasOvertakenIt() throws InterruptedException {
    offer("a", (byte[]) null);
    offer("a", "reborn");
    drain(Input::fingerprint);
    assertThat(sent).extracting(Sent::message).containsExactly(null, null, "reborn");
  }

  @Test
  void aResultIsDroppedWhenItsPartitionHasMovedToAnotherReplica() throws InterruptedException {
    offer("a", "1");
    drain(input -> owned = false);
    assertThat(sent).isEmpty();
    assertThat(acknowledged).isZero();
  }

  @Test
  void aResultThatIsTooLargeBecomesTheGaugesProblemInPlainWords() throws InterruptedException {
    offer("a", "1");

    drain(input -> "x".repeat(2_000_000));

    String reason = "the message has 2,000,002 bytes, over the 1 MB that one Kafka message holds";
    assertThat(sent)
        .extracting(Sent::message)
        .containsExactly(new Problem(1, "a", "1", "fit", reason));
    assertThat(acknowledged).isOne();
  }

  @Test
  void inputIsNotAcknowledgedWhenKafkaRefusesTheResult() {
    offer("a", "1");
    assertThatThrownBy(
            () ->
                drain(
                    input -> {
                      throw new TopicAuthorizationException("no");
                    }))
        .isInstanceOf(TopicAuthorizationException.class);
    assertThat(acknowledged).isZero();
  }

  @Test
  void aFullBacklogHoldsTheChannelUntilWorkIsTaken() throws InterruptedException {
    assertThat(offer("a", new byte[600])).isDone();
    CompletableFuture<Void> room = offer("b", new byte[600]);
    assertThat(room).isNotDone();
    backlog.take();
    assertThat(room).isDone();
  }
}
