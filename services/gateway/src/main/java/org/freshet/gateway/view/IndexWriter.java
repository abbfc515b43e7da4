package org.freshet.gateway.view;

import java.util.function.Consumer;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;

/** Writes an indexer's entries to the store of its topic. Garbage is set aside. */
final class IndexWriter extends ContextualProcessor<String, byte[], Void, Void> {
  private final Indexer indexer;
  private final Consumer<DeadLetter> letters;
  private final Runnable afterChange;

  IndexWriter(Indexer indexer, Consumer<DeadLetter> letters, Runnable afterChange) {
    this.indexer = indexer;
    this.letters = letters;
    this.afterChange = afterChange;
  }

  @Override
  public void process(Record<String, byte[]> record) {
    RecordMetadata place = context().recordMetadata().orElseThrow();
    KeyValueStore<String, byte[]> store = context().getStateStore(indexer.topic().id());
    try {
      indexer
          .entry(record, place)
          .ifPresent(entry -> store.put(entry.key(), Json.write(entry.note())));
    } catch (BadInputException e) {
      letters.accept(TableWriter.letter(record, place, e));
    }
    afterChange.run();
  }
}
