package org.freshet.ingest;

/** The whole numbers from the first to the last, both included: steps, days or seconds. */
public record Span(long first, long last) {
  public static final Span EMPTY = new Span(Long.MAX_VALUE, Long.MIN_VALUE);

  public boolean isEmpty() {
    return first > last;
  }

  public long size() {
    return isEmpty() ? 0 : last - first + 1;
  }

  public boolean contains(long value) {
    return value >= first && value <= last;
  }

  /** The least span that holds both. */
  public Span with(Span other) {
    return new Span(Math.min(first, other.first), Math.max(last, other.last));
  }

  /** What the two have in common. */
  public Span within(Span other) {
    Span common = new Span(Math.max(first, other.first), Math.min(last, other.last));
    return common.isEmpty() ? EMPTY : common;
  }
}
