package org.freshet.gateway.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.freshet.gateway.log.TopicLog;
import org.freshet.gateway.log.TopicLogs;
import org.freshet.gateway.view.View;
import org.freshet.messages.Deletion;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;

/** Every assessment that a gauge has had since it was made. */
@Singleton
public final class History {
  private final View view;
  private final TopicLogs logs;

  History(View view, TopicLogs logs) {
    this.view = view;
    this.logs = logs;
  }

  /** The assessment that was the newest at a time, with when it was made as {@code assessed}. */
  public ObjectNode at(String gauge, Instant time) {
    List<HistoryNote> notes = current(gauge);
    HistoryNote note =
        notes.stream()
            .filter(each -> !each.time().isAfter(time))
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    new NotFoundException(
                        "gauge '"
                            + gauge
                            + "' had no assessment at "
                            + time
                            + (notes.isEmpty() ? "" : "; its first is of " + notes.get(0).time())));
    return logs.read(log -> whole(note, log))
        .orElseThrow(
            () -> new NotFoundException("Kafka has dropped the assessment of " + note.time()))
        .put("assessed", note.time().toString());
  }

  /** Visits a gauge's assessments with their times, oldest first. */
  public void forEach(String gauge, TopicLog log, BiConsumer<Instant, ObjectNode> visitor) {
    for (HistoryNote note : current(gauge)) {
      whole(note, log).ifPresent(assessment -> visitor.accept(note.time(), assessment));
    }
  }

  /** Whether results of a deleted gauge of this id may still be on their way out. */
  public boolean isBeingCleared(String gauge) {
    Optional<Deletion> deletion = view.deletions.get(gauge);
    return deletion.isPresent() && HistoryNote.start(notes(gauge), deletion) < 0;
  }

  List<HistoryNote> current(String gauge) {
    return HistoryNote.current(notes(gauge), view.deletions.get(gauge));
  }

  private List<HistoryNote> notes(String gauge) {
    List<HistoryNote> notes = new ArrayList<>();
    view.scan(Topic.ASSESSMENT_HISTORY, gauge + "|", HistoryNote.class, notes::add);
    return notes;
  }

  private static Optional<ObjectNode> whole(HistoryNote note, TopicLog log) {
    return log.at(Topic.ASSESSMENT_HISTORY, note.partition(), note.offset())
        .map(message -> Json.read(message.value(), ObjectNode.class));
  }
}
