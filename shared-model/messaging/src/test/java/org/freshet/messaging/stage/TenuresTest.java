package org.freshet.messaging.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class TenuresTest {
  private static final TopicPartition PARTITION = new TopicPartition("in", 0);

  private final Consumer<?, ?> consumer = new MockConsumer<>("earliest");
  private final String group = consumer.groupMetadata().groupId();
  private final Tenures tenures = new Tenures();

  @Test
  void aRecordFromBeforeItsPartitionWentAwayStaysVoidWhenThePartitionComesBack() {
    tenures.onPartitionsAssigned(consumer, List.of(PARTITION));
    BooleanSupplier before = tenures.current(group, PARTITION);
    assertThat(before.getAsBoolean()).isTrue();

    tenures.onPartitionsLost(consumer, List.of(PARTITION));
    tenures.onPartitionsAssigned(consumer, List.of(PARTITION));

    assertThat(before.getAsBoolean()).isFalse();
    assertThat(tenures.current(group, PARTITION).getAsBoolean()).isTrue();
    assertThat(tenures.current("another", PARTITION).getAsBoolean()).isFalse();
  }
}
