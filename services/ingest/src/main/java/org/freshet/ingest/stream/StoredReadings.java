package org.freshet.ingest.stream;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.hydrology.Samples;
import org.freshet.ingest.ReadingKind;
import org.freshet.ingest.Span;
import org.freshet.messages.reading.Arrival;

/**
 * A gauge's readings of one kind, in chunks of a fixed span of time. A new reading rewrites one
 * chunk, however long the record is.
 */
final class StoredReadings {
  private static final int DAYS_A_CHUNK = 128;
  private static final int SECONDS_A_CHUNK = 86_400;
  private static final int DECODED_CHUNKS = 16;

  private final Lane lane;
  private final int chunkTicks;
  private final Map<Long, ReadingRun> decoded = new HashMap<>();
  private Span stored;

  /**
   * Opens the readings.
   *
   * @param stored the ticks outside which the store holds nothing
   */
  StoredReadings(KeyValueStore<Bytes, byte[]> store, String gauge, ReadingKind kind, Span stored) {
    lane = new Lane(store, gauge, kind.code());
    chunkTicks = kind.isDaily() ? DAYS_A_CHUNK : SECONDS_A_CHUNK;
    this.stored = stored;
  }

  /** The ticks from the first reading to the last, withdrawn ones included. */
  Span stored() {
    return stored;
  }

  /** Takes in readings, and reports each span of ticks in which flows changed. */
  void add(ReadingRun run, Consumer<Span> changes) {
    int from = 0;
    while (from < run.size()) {
      long chunk = chunkOf(run.tick(from));
      int to = from;
      while (to < run.size() && chunkOf(run.tick(to)) == chunk) {
        to++;
      }
      ReadingRun.Merged merged = chunk(chunk).merge(run, from, to);
      put(chunk, merged.run());
      if (!merged.changed().isEmpty()) {
        changes.accept(merged.changed());
      }
      from = to;
    }
    stored = stored.with(run.span());
  }

  /** Drops the readings that arrived earlier than this. */
  void eraseBefore(Arrival arrival) {
    Span kept = Span.EMPTY;
    for (long chunk : lane.chunks()) {
      ReadingRun run = chunk(chunk).since(arrival);
      put(chunk, run);
      kept = kept.with(run.span());
    }
    stored = kept;
  }

  Samples between(Span ticks) {
    Span wanted = ticks.within(stored);
    if (wanted.isEmpty()) {
      return Samples.NONE;
    }
    Samples.Builder samples = new Samples.Builder();
    Consumer<ReadingRun> collect =
        run -> {
          for (int i = 0; i < run.size(); i++) {
            if (run.tick(i) >= wanted.first() && run.tick(i) <= wanted.last()) {
              samples.add(run.tick(i), run.flow(i));
            }
          }
        };
    Span chunks = chunksOf(wanted);
    if (chunks.size() < DECODED_CHUNKS) {
      LongStream.rangeClosed(chunks.first(), chunks.last()).mapToObj(this::chunk).forEach(collect);
    } else {
      lane.forEach(chunks, (chunk, bytes) -> collect.accept(decode(bytes)));
    }
    return samples.build();
  }

  /** The ticks from the first reading that is not withdrawn to the last. */
  Span withFlow() {
    return stored.isEmpty() ? Span.EMPTY : outermost(false).with(outermost(true));
  }

  private Span outermost(boolean last) {
    Span span = chunk(chunkOf(last ? stored.last() : stored.first())).spanWithFlow();
    if (!span.isEmpty()) {
      return span;
    }
    return lane.find(chunksOf(stored), last, bytes -> !decode(bytes).spanWithFlow().isEmpty())
        .map(bytes -> decode(bytes).spanWithFlow())
        .orElse(Span.EMPTY);
  }

  private ReadingRun chunk(long chunk) {
    ReadingRun run = decoded.get(chunk);
    if (run == null) {
      boolean mayExist = !stored.isEmpty() && chunksOf(stored).contains(chunk);
      byte[] bytes = mayExist ? lane.get(chunk) : null;
      run = bytes == null ? ReadingRun.empty() : decode(bytes);
      remember(chunk, run);
    }
    return run;
  }

  private void put(long chunk, ReadingRun run) {
    lane.put(chunk, run.size() == 0 ? null : run.write(Binary.writer()).toBytes());
    remember(chunk, run);
  }

  private void remember(long chunk, ReadingRun run) {
    if (decoded.size() >= DECODED_CHUNKS) {
      decoded.clear();
    }
    decoded.put(chunk, run);
  }

  private static ReadingRun decode(byte[] bytes) {
    return ReadingRun.read(Binary.reader(bytes));
  }

  private long chunkOf(long tick) {
    return Math.floorDiv(tick, chunkTicks);
  }

  private Span chunksOf(Span ticks) {
    return new Span(chunkOf(ticks.first()), chunkOf(ticks.last()));
  }
}
