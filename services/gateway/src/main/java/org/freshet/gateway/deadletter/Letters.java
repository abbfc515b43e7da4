package org.freshet.gateway.deadletter;

import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.freshet.gateway.log.TopicLog;
import org.freshet.gateway.view.Inputs;
import org.freshet.gateway.view.View;
import org.freshet.messages.ClosedLetter;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.reading.Arrival;

/** The dead letters, and which of them have been dealt with. */
@Singleton
public final class Letters {
  private final View view;
  private final Inputs inputs;

  Letters(View view, Inputs inputs) {
    this.view = view;
    this.inputs = inputs;
  }

  /** Visits every letter. They stay on disk, since one bad producer can make millions. */
  void forEach(Consumer<Letter> visitor) {
    List<LetterNote> reports = new ArrayList<>();
    view.scan(
        Topic.DEAD_LETTERS,
        "",
        LetterNote.class,
        note -> {
          if (!reports.isEmpty() && !reports.get(0).id().equals(note.id())) {
            visitor.accept(joined(reports));
            reports.clear();
          }
          reports.add(note);
        });
    if (!reports.isEmpty()) {
      visitor.accept(joined(reports));
    }
  }

  /** Whether the message at a place has been set aside. */
  public boolean has(Topic topic, int partition, long offset) {
    return !notes(LetterNote.id(topic.id(), partition, offset)).isEmpty();
  }

  Letter get(String id) {
    return joined(reports(id));
  }

  /** The letter's copy of its message, if it has one. */
  Optional<byte[]> copy(Letter letter, TopicLog log) {
    Arrival report = reports(letter.id()).get(0).report();
    try {
      return log.at(Topic.DEAD_LETTERS, report.partition(), report.offset())
          .map(message -> Json.read(message.value(), DeadLetter.class).value())
          .map(Base64.getDecoder()::decode);
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  void close(Letter letter, ClosedLetter.Outcome outcome) {
    inputs.append(
        Topic.CLOSED_LETTERS,
        letter.id(),
        new ClosedLetter(Json.SCHEMA, letter.id(), outcome, Instant.now()));
  }

  /** Waits a moment for the view to show that letters are closed. */
  void awaitClosed(List<String> ids) {
    view.await(
        () -> ids.stream().allMatch(id -> view.closedLetters.get(id).isPresent()),
        Inputs.ROUND_TRIP);
  }

  private List<LetterNote> notes(String id) {
    List<LetterNote> notes = new ArrayList<>();
    view.scan(Topic.DEAD_LETTERS, id + "|", LetterNote.class, notes::add);
    return notes;
  }

  private List<LetterNote> reports(String id) {
    List<LetterNote> reports = notes(id);
    if (reports.isEmpty()) {
      throw new NotFoundException("there is no dead letter '" + id + "'");
    }
    return reports;
  }

  private Letter joined(List<LetterNote> reports) {
    return Letter.of(reports, view.closedLetters.get(reports.get(0).id()));
  }
}
