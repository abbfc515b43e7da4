package org.freshet.gateway.deadletter;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.freshet.messages.ClosedLetter;
import org.freshet.messages.DeadLetter;
import org.jspecify.annotations.Nullable;

/**
 * A message that was set aside, as the API shows it.
 *
 * @param time when it was last reported
 * @param services each that could not use it
 * @param state {@code open}, {@code resent} or {@code discarded}
 */
record Letter(
    String id,
    Instant time,
    String topic,
    int partition,
    long offset,
    @Nullable String key,
    List<String> services,
    String reason,
    String state) {
  static final String OPEN = "open";

  /** Joins the reports of one message. */
  static Letter of(List<LetterNote> notes, Optional<ClosedLetter> closed) {
    LetterNote last = Collections.max(notes, Comparator.comparing(LetterNote::report));
    DeadLetter letter = last.letter();
    return new Letter(
        last.id(),
        last.time(),
        letter.topic(),
        letter.partition(),
        letter.offset(),
        letter.key(),
        notes.stream().map(note -> note.letter().service()).toList(),
        notes.stream()
            .map(note -> note.letter().reason())
            .distinct()
            .collect(Collectors.joining("; ")),
        closed.map(done -> done.outcome().name().toLowerCase(Locale.ROOT)).orElse(OPEN));
  }

  boolean open() {
    return state.equals(OPEN);
  }
}
