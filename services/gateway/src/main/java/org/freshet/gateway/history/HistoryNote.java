package org.freshet.gateway.history;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freshet.messages.Deletion;
import org.jspecify.annotations.Nullable;

/**
 * The view's note of one message on {@code assessment-history}.
 *
 * @param time when it first reached Kafka, here or in the Freshet from which it was imported
 * @param belief null where the gauge's deletion passed through the fitting services
 */
record HistoryNote(
    int partition, long offset, Instant time, boolean imported, @Nullable Belief belief) {
  /**
   * The assessments that belong to the present gauge, oldest first and without repeats.
   *
   * @param notes in the order of the log
   */
  static List<HistoryNote> current(List<HistoryNote> notes, Optional<Deletion> deletion) {
    int start = start(notes, deletion);
    List<HistoryNote> kept = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      HistoryNote note = notes.get(i);
      boolean deleted = deletion.filter(last -> last.voids(note.time)).isPresent();
      if (note.belief != null && !deleted && (i > start || note.imported)) {
        kept.add(note);
      }
    }
    // Imported assessments are older than their place in the log.
    List<HistoryNote> distinct = withoutRepeats(kept);
    distinct.sort(Comparator.comparing(HistoryNote::time));
    return withoutRepeats(distinct);
  }

  /**
   * Where the last deletion passed, or -1. A fit that was in flight lands before that, though after
   * the deletion's time. A replay repeats the deletion later, and must not hide what came between.
   */
  static int start(List<HistoryNote> notes, Optional<Deletion> deletion) {
    IntStream passes = IntStream.range(0, notes.size()).filter(i -> notes.get(i).belief == null);
    if (deletion.isEmpty()) {
      return passes.max().orElse(-1);
    }
    return passes.filter(i -> !notes.get(i).time.isBefore(deletion.get().time())).min().orElse(-1);
  }

  private static List<HistoryNote> withoutRepeats(List<HistoryNote> notes) {
    List<HistoryNote> distinct = new ArrayList<>();
    for (HistoryNote note : notes) {
      if (distinct.isEmpty() || !note.held().repeats(distinct.get(distinct.size() - 1).held())) {
        distinct.add(note);
      }
    }
    return distinct;
  }

  /** The belief of a note that is no deletion. */
  Belief held() {
    return requireNonNull(belief);
  }
}
