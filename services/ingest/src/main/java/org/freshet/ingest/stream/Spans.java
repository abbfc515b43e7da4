package org.freshet.ingest.stream;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freshet.ingest.Span;

/**
 * A few spans in rising order. Past its limit the two nearest are joined, so it only overstates.
 */
final class Spans {
  private static final int MOST = 24;

  private final long slack;
  private final List<Span> spans = new ArrayList<>();

  /** Spans that are no further apart than the slack count as one. */
  Spans(long slack) {
    this.slack = slack;
  }

  void add(Span span) {
    if (span.isEmpty()) {
      return;
    }
    spans.add(span);
    spans.sort(Comparator.comparingLong(Span::first));
    while (spans.size() > 1) {
      int nearest = 0;
      for (int i = 1; i + 1 < spans.size(); i++) {
        nearest = gapAfter(i) < gapAfter(nearest) ? i : nearest;
      }
      if (gapAfter(nearest) > slack && spans.size() <= MOST) {
        return;
      }
      spans.set(nearest, spans.get(nearest).with(spans.remove(nearest + 1)));
    }
  }

  boolean isEmpty() {
    return spans.isEmpty();
  }

  /** The spans, which this then forgets. */
  List<Span> drain() {
    List<Span> all = List.copyOf(spans);
    spans.clear();
    return all;
  }

  void write(Binary out) {
    out.putLong(spans.size());
    spans.forEach(out::putSpan);
  }

  void read(Binary in) {
    for (int left = in.getInt(); left > 0; left--) {
      spans.add(in.getSpan());
    }
  }

  private long gapAfter(int index) {
    return spans.get(index + 1).first() - spans.get(index).last();
  }
}
