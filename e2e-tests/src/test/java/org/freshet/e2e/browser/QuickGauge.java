package org.freshet.e2e.browser;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;

/** A synthetic gauge of the shared Freshet, with one candidate model so that its fit is short. */
record QuickGauge(String id) {
  static final int YEARS = 20;
  static final LocalDate NEXT_DAY = SyntheticRecord.FIRST_DAY.plusYears(YEARS);

  /** Markup that would show as an element and open a dialog, if a page took it for markup. */
  static final String HOSTILE =
      "</script><!--<img id=intruder src=x onerror=alert(1)>\"'&amp; $1 %s";

  /** Makes the gauge, and waits for its assessment. */
  static QuickGauge assessed(String id, String name) {
    QuickGauge gauge = new QuickGauge(id);
    RunningFreshet freshet = RunningFreshet.shared();
    freshet.send(
        "PUT",
        gauge.path(),
        Map.of("name", name, "margins", List.of("lognormal"), "copula", "gumbel"));
    freshet.send("POST", gauge.path() + "/readings", SyntheticRecord.of(YEARS, 3));
    freshet.await(gauge.path() + "/assessment", found -> !found.has("stale"));
    return gauge;
  }

  /** Its path in the API and in the dashboard alike. */
  String path() {
    return "/gauges/" + URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
