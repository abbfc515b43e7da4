package org.freshet.gateway.view;

import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Topic;
import org.freshet.messaging.MessageValues;
import org.freshet.statistics.BadInputException;

/** Copies a topic into its table's store. Garbage is set aside, and the last good message stays. */
final class TableWriter extends ContextualProcessor<String, byte[], Void, Void> {
  private final Table<?> table;
  private final Mender mender;
  private final Consumer<DeadLetter> letters;
  private final Runnable afterChange;

  TableWriter(Table<?> table, Mender mender, Consumer<DeadLetter> letters, Runnable afterChange) {
    this.table = table;
    this.mender = mender;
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
    byte[] value = record.value();
    String key;
    try {
      Object message = value == null ? null : MessageValues.read(value, table.type());
      key = MessageValues.keyOf(record.key(), message);
    } catch (BadInputException e) {
      letters.accept(letter(record, context().recordMetadata().orElseThrow(), e));
      noteGarbage(record);
      return;
    }
    if (mender.admits(key, record)) {
      store().put(key, value);
      table.changed(key, value != null);
      afterChange.run();
    }
  }

  /** The gateway's report of a record that it cannot use. */
  static DeadLetter letter(
      Record<String, byte[]> record, RecordMetadata place, BadInputException refusal) {
    return DeadLetter.of(
        View.SERVICE,
        place.topic(),
        place.partition(),
        place.offset(),
        record.key(),
        record.value(),
        Objects.toString(refusal.getMessage()));
  }

  private void noteGarbage(Record<String, byte[]> record) {
    String key = record.key();
    if (key == null
        || table.topic().retention() == Topic.Retention.HISTORY
        || store().get(key) == null) {
      return;
    }
    // During an upgrade, an older result must not be written over a later version's.
    if (record.value() != null && MessageValues.isOfLaterSchema(record.value())) {
      mender.leave(key);
    } else {
      mender.bury(key, record.timestamp());
    }
  }

  private KeyValueStore<String, byte[]> store() {
    return context().getStateStore(table.topic().id());
  }
}
