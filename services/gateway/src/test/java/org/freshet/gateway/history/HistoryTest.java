package org.freshet.gateway.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.messages.Deletion;
import org.freshet.messages.Json;
import org.freshet.messages.reading.ReadingTime;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static final Optional<Deletion> DELETED_AT_10 =
      Optional.of(new Deletion(1, "g", Instant.ofEpochSecond(10)));

  private static Belief belief(String fingerprint, String sampling, Belief.Event... floods) {
    ObjectNode settings = Json.mapper().createObjectNode().put("sampling", sampling);
    return new Belief(fingerprint, floods.length, settings, List.of(floods), null, true, List.of());
  }

  private static Belief.Event flood(String day, double peak) {
    return new Belief.Event(ReadingTime.parse(day), peak, 10.0, 48.0);
  }

  /**
   * Notes such as {@code A3}: fingerprint A at second 3. A small letter is imported, - a deletion.
   */
  private static String current(String log, Optional<Deletion> deletion) {
    List<HistoryNote> notes =
        Stream.of(log.split(" "))
            .map(
                word ->
                    new HistoryNote(
                        0,
                        0,
                        Instant.ofEpochSecond(Long.parseLong(word.substring(1))),
                        Character.isLowerCase(word.charAt(0)),
                        word.startsWith("-")
                            ? null
                            : belief(word.substring(0, 1).toUpperCase(Locale.ROOT), "")))
            .toList();
    return HistoryNote.current(notes, deletion).stream()
        .map(note -> note.held().fingerprint() + note.time().getEpochSecond())
        .collect(Collectors.joining(" "));
  }

  @Test
  void aRepeatIsDroppedAndAReturnToAnEarlierBeliefIsKept() {
    assertThat(current("A1 A2 B3 B4 A5", Optional.empty())).isEqualTo("A1 B3 A5");
  }

  @Test
  void aFitInFlightBelongsToTheDeletedGauge() {
    assertThat(current("A1 B11 -12 B13 C14", DELETED_AT_10)).isEqualTo("B13 C14");
  }

  @Test
  void aReplayOfTheDeletionHidesNothingOfTheNewGauge() {
    assertThat(current("A1 -11 B12 C13 -20 C21", DELETED_AT_10)).isEqualTo("B12 C13");
  }

  @Test
  void anImportedHistoryKeepsItsTimesAndTheRefitAddsNothing() {
    assertThat(current("a11 b12 -50 B51", DELETED_AT_10)).isEqualTo("A11 B12");
    assertThat(current("a1 A50 b2 B60", Optional.empty())).isEqualTo("A1 B2");
    assertThat(current("a1 b2 B5 -11", DELETED_AT_10)).isEmpty();
  }

  @Test
  void aChangeNamesItsSettingsAndFloods() {
    Change change =
        Change.between(
            belief("A", "annual", flood("2020-03-01", 100), flood("2021-03-01", 80)),
            belief("B", "pot:2", flood("2020-03-01", 120), flood("2022-04-05", 640)));

    assertThat(change.text())
        .isEqualTo(
            "The setting sampling went from annual to pot:2."
                + " The flood of 2022-04-05 (640 m³/s) was added."
                + " The flood of 2020-03-01 (peak 100 to 120 m³/s) was revised."
                + " The flood of 2021-03-01 (80 m³/s) was removed.");
    assertThat(change.added()).containsExactly(flood("2022-04-05", 640));
  }
}
