package org.freshet.e2e.fault;

import static org.freshet.e2e.fault.Finding.Kind.ALERT_DOUBLED;
import static org.freshet.e2e.fault.Finding.Kind.ALERT_LOST;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.ReadingTime;

/** Compares a river's published alerts with those that its ledger calls for. */
final class AlertAudit {
  private AlertAudit() {}

  /** Each due alert is raised once, by the right reading, and cleared once when its flood ends. */
  static List<Finding> of(River river, List<Alert> published) {
    List<Finding> findings = new ArrayList<>();
    List<Alert> left = new ArrayList<>(published);
    left.removeIf(alert -> !alert.gauge().equals(river.id));
    for (River.Due due : river.dueAlerts()) {
      Optional<Alert> raised =
          left.stream()
              .filter(alert -> alert.state() == Alert.State.RAISED)
              .filter(alert -> alert.level() == due.level() && day(alert).equals(due.day()))
              .findFirst();
      if (raised.isEmpty()) {
        findings.add(ALERT_LOST.of("%s has no %s on %s", river.id, due.level(), due.day()));
        continue;
      }
      left.remove(raised.get());
      Optional<Alert> cleared =
          left.stream()
              .filter(alert -> alert.state() == Alert.State.CLEARED)
              .filter(alert -> alert.id().equals(raised.get().id()))
              .filter(alert -> day(alert).isAfter(river.lastHighDay(due)))
              .filter(alert -> !day(alert).isAfter(due.over()))
              .findFirst();
      cleared.ifPresent(left::remove);
      if (cleared.isEmpty() && !river.today().isBefore(due.over())) {
        findings.add(ALERT_LOST.of("%s was not cleared by %s", raised.get().id(), due.over()));
      }
    }
    left.forEach(
        alert ->
            findings.add(ALERT_DOUBLED.of("%s %s on %s", alert.id(), alert.state(), day(alert))));
    return findings;
  }

  private static LocalDate day(Alert alert) {
    return ((ReadingTime.Day) alert.time()).date();
  }
}
