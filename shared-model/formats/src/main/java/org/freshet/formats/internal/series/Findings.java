package org.freshet.formats.internal.series;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reader decided, dropped or doubts, in the order found and without repeats. */
public final class Findings {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> dropped = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** A decision that the file itself supports. */
  public void note(String note) {
    notes.add(note);
  }

  /** Something left out, and why. */
  public void drop(String what) {
    dropped.add(what);
  }

  /** An assumption or oddity that could change a result. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  void addAll(Findings other) {
    notes.addAll(other.notes);
    dropped.addAll(other.dropped);
    warnings.addAll(other.warnings);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<String> dropped() {
    return List.copyOf(dropped);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
