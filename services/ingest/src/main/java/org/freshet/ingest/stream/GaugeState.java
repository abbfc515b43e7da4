package org.freshet.ingest.stream;

import java.util.EnumMap;
import java.util.Map;
import org.freshet.ingest.ReadingKind;
import org.freshet.ingest.Span;
import org.freshet.messages.reading.Arrival;

/** The small part of a gauge's state that every message reads and writes. */
final class GaugeState {
  private static final long NEARBY_SECONDS = 4 * 86_400;

  /** The ticks that the store holds of each kind of reading. */
  final Map<ReadingKind, Span> stored = new EnumMap<>(ReadingKind.class);

  /** The seconds whose readings have changed since they were last averaged. */
  final Spans unaveraged = new Spans(NEARBY_SECONDS);

  /** The calendar years whose daily flows have changed since they were last published. */
  final Spans unpublishedYears = new Spans(1);

  /** The latest message on {@code readings}. */
  Arrival arrival = ReadingRun.ORIGIN;

  Arrival erasedAt = ReadingRun.ORIGIN;
  SeriesDigest series = SeriesDigest.NONE;

  /** Whether readings have come since the gauge was last erased. */
  boolean exists;

  /** Whether the rest of an upload is still to come. */
  boolean uploading;

  boolean flooding;
  boolean statusOwed;
  boolean extractionOwed;

  boolean owesWork() {
    return statusOwed || extractionOwed || !unpublishedYears.isEmpty();
  }

  byte[] toBytes() {
    Binary out = Binary.writer().putLong(stored.size());
    stored.forEach((kind, span) -> out.putLong(kind.code()).putSpan(span));
    unaveraged.write(out);
    unpublishedYears.write(out);
    out.putArrival(arrival, ReadingRun.ORIGIN).putArrival(erasedAt, ReadingRun.ORIGIN);
    series.write(out);
    out.putFlag(exists).putFlag(uploading).putFlag(flooding);
    return out.putFlag(statusOwed).putFlag(extractionOwed).toBytes();
  }

  static GaugeState of(byte[] bytes) {
    Binary in = Binary.reader(bytes);
    GaugeState state = new GaugeState();
    for (int left = in.getInt(); left > 0; left--) {
      state.stored.put(ReadingKind.withCode(in.getInt()), in.getSpan());
    }
    state.unaveraged.read(in);
    state.unpublishedYears.read(in);
    state.arrival = in.getArrival(ReadingRun.ORIGIN);
    state.erasedAt = in.getArrival(ReadingRun.ORIGIN);
    state.series = SeriesDigest.read(in);
    state.exists = in.getFlag();
    state.uploading = in.getFlag();
    state.flooding = in.getFlag();
    state.statusOwed = in.getFlag();
    state.extractionOwed = in.getFlag();
    return state;
  }
}
