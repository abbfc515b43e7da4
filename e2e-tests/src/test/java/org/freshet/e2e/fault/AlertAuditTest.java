package org.freshet.e2e.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.ReadingTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AlertAuditTest {
  private final River river = new River("river", River.Kind.EXTREME, 1, 10);
  private Alert raised;
  private Alert cleared;

  @BeforeEach
  void sendOneWholeFlood() {
    river.acknowledged(river.history());
    while (river.dueAlerts().isEmpty() || river.today().isBefore(due().over())) {
      river.acknowledged(List.of(river.next()));
    }
    raised = alert(Alert.State.RAISED, due().day());
    cleared = alert(Alert.State.CLEARED, due().day().plusDays(10));
  }

  private River.Due due() {
    return river.dueAlerts().get(0);
  }

  private Alert alert(Alert.State state, LocalDate day) {
    ReadingTime time = new ReadingTime.Day(day);
    return new Alert(
        1, "id", river.id, due().level(), state, time, time, 0, Instant.EPOCH, "peak", null, "");
  }

  private List<Finding.Kind> audit(Alert... published) {
    return AlertAudit.of(river, List.of(published)).stream().map(Finding::kind).toList();
  }

  @Test
  void anAlertRaisedOnceAndClearedOncePasses() {
    assertThat(audit(raised, cleared)).isEmpty();
  }

  @Test
  void aMissingRaisingOrClearingIsLost() {
    assertThat(audit()).containsExactly(Finding.Kind.ALERT_LOST);
    assertThat(audit(raised)).containsExactly(Finding.Kind.ALERT_LOST);
  }

  @Test
  void aRepeatedRaisingOrClearingIsDoubled() {
    assertThat(audit(raised, raised, cleared)).containsExactly(Finding.Kind.ALERT_DOUBLED);
    assertThat(audit(raised, cleared, cleared)).containsExactly(Finding.Kind.ALERT_DOUBLED);
  }

  @Test
  void anAlertClearedAtItsPeakIsFalse() {
    assertThat(audit(raised, alert(Alert.State.CLEARED, due().day())))
        .contains(Finding.Kind.ALERT_DOUBLED);
  }
}
