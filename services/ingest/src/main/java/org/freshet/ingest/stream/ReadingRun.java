package org.freshet.ingest.stream;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.freshet.ingest.ReadingKind;
import org.freshet.ingest.Span;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Reading;

/**
 * Readings of one kind in time order, each with the arrival that brought it. A withdrawal stays as
 * NaN, so that an older reading which is delivered late cannot come back.
 */
final class ReadingRun {
  /** Before every arrival. */
  static final Arrival ORIGIN = new Arrival(-1, -1, -1);

  private final long[] ticks;
  private final double[] flows;
  private final Arrival[] arrivals;
  private int size;

  private ReadingRun(int capacity) {
    ticks = new long[capacity];
    flows = new double[capacity];
    arrivals = new Arrival[capacity];
  }

  static ReadingRun empty() {
    return new ReadingRun(0);
  }

  /** The readings of one message, all of one kind. Of two for one time the later wins. */
  static ReadingRun of(List<Reading> readings, Arrival arrival) {
    return of(readings, arrival, ReadingKind::flow);
  }

  /** The same with another value than each reading's flow. */
  static ReadingRun of(List<Reading> readings, Arrival arrival, ToDoubleFunction<Reading> value) {
    List<Reading> sorted = new ArrayList<>(readings);
    sorted.sort(Comparator.comparingLong(ReadingKind::tick));
    ReadingRun run = new ReadingRun(sorted.size());
    for (Reading reading : sorted) {
      long tick = ReadingKind.tick(reading);
      if (run.size > 0 && run.ticks[run.size - 1] == tick) {
        run.size--;
      }
      run.add(tick, value.applyAsDouble(reading), arrival);
    }
    return run;
  }

  static ReadingRun read(Binary in) {
    ReadingRun run = new ReadingRun(in.getInt());
    long tick = 0;
    Arrival arrival = ORIGIN;
    while (run.size < run.ticks.length) {
      tick += in.getLong();
      arrival = in.getFlag() ? in.getArrival(arrival) : arrival;
      run.add(tick, in.getDouble(), arrival);
    }
    return run;
  }

  Binary write(Binary out) {
    out.putLong(size);
    long tick = 0;
    Arrival arrival = ORIGIN;
    for (int i = 0; i < size; i++) {
      boolean another = !arrivals[i].equals(arrival);
      out.putLong(ticks[i] - tick).putFlag(another);
      if (another) {
        out.putArrival(arrivals[i], arrival);
      }
      out.putDouble(flows[i]);
      tick = ticks[i];
      arrival = arrivals[i];
    }
    return out;
  }

  int size() {
    return size;
  }

  long tick(int index) {
    return ticks[index];
  }

  double flow(int index) {
    return flows[index];
  }

  Span span() {
    return size == 0 ? Span.EMPTY : new Span(ticks[0], ticks[size - 1]);
  }

  /** The ticks from the first reading that is not withdrawn to the last. */
  Span spanWithFlow() {
    int first = 0;
    int last = size - 1;
    while (first <= last && Double.isNaN(flows[first])) {
      first++;
    }
    while (first <= last && Double.isNaN(flows[last])) {
      last--;
    }
    return first > last ? Span.EMPTY : new Span(ticks[first], ticks[last]);
  }

  /** A run after a merge, and the ticks between which flows changed. */
  record Merged(ReadingRun run, Span changed) {}

  /** These readings with another run's from one index up to another. The later arrival wins. */
  Merged merge(ReadingRun other, int from, int to) {
    ReadingRun merged = new ReadingRun(size + to - from);
    Span changed = Span.EMPTY;
    int own = 0;
    for (int i = from; i < to; i++) {
      long tick = other.ticks[i];
      while (own < size && ticks[own] < tick) {
        merged.copy(this, own++);
      }
      boolean known = own < size && ticks[own] == tick;
      if (known && arrivals[own].compareTo(other.arrivals[i]) > 0) {
        continue;
      }
      double before = known ? flows[own++] : Double.NaN;
      merged.copy(other, i);
      if (Double.compare(before, other.flows[i]) != 0) {
        changed = changed.with(new Span(tick, tick));
      }
    }
    while (own < size) {
      merged.copy(this, own++);
    }
    return new Merged(merged, changed);
  }

  /** The readings that arrived no earlier than this. */
  ReadingRun since(Arrival arrival) {
    ReadingRun kept = new ReadingRun(size);
    for (int i = 0; i < size; i++) {
      if (arrivals[i].compareTo(arrival) >= 0) {
        kept.copy(this, i);
      }
    }
    return kept;
  }

  private void copy(ReadingRun source, int index) {
    add(source.ticks[index], source.flows[index], source.arrivals[index]);
  }

  private void add(long tick, double flow, Arrival arrival) {
    ticks[size] = tick;
    flows[size] = flow;
    arrivals[size++] = arrival;
  }
}
