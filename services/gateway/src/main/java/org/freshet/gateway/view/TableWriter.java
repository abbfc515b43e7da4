package org.freshet.gateway.view;

import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.messages.settings.Gauge;
import org.freshet.statistics.BadInputException;

/** Copies a topic into its table's store. Garbage is set aside, and the last good message stays. */
final class TableWriter extends ContextualProcessor<String, byte[], Void, Void> {
  private final Table<?> table;
  private final Consumer<DeadLetter> letters;
  private final Runnable afterChange;

  TableWriter(Table<?> table, Consumer<DeadLetter> letters, Runnable afterChange) {
    this.table = table;
    this.letters = letters;
    this.afterChange = afterChange;
  }

  @Override
  public void init(ProcessorContext<Void, Void> context) {
    super.init(context);
    try (var entries = store().all()) {
      entries.forEachRemaining(entry -> table.found(entry.key));
    }
  }

  @Override
  public void process(Record<String, byte[]> record) {
    String key;
    try {
      key = keyOf(record);
    } catch (BadInputException e) {
      RecordMetadata place = context().recordMetadata().orElseThrow();
      letters.accept(
          DeadLetter.of(
              View.SERVICE,
              place.topic(),
              place.partition(),
              place.offset(),
              record.key(),
              record.value(),
              Objects.toString(e.getMessage())));
      return;
    }
    store().put(key, record.value());
    table.changed(key, record.value() != null);
    afterChange.run();
  }

  /**
   * The key of a readable record. Settings go by their gauge field, as they do in every service.
   */
  private String keyOf(Record<String, byte[]> record) {
    if (record.value() != null && Json.read(record.value(), table.type()) instanceof Gauge gauge) {
      return gauge.gauge();
    }
    if (record.key() == null) {
      throw new BadInputException("the message has no key");
    }
    return record.key();
  }

  private KeyValueStore<String, byte[]> store() {
    return context().getStateStore(table.topic().id());
  }
}
