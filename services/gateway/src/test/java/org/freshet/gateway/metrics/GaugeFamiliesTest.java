package org.freshet.gateway.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AlertLevel;
import org.junit.jupiter.api.Test;

class GaugeFamiliesTest {
  private static final Instant NOW = Instant.parse("2026-03-02T09:00:00Z");

  private static List<Double> values(String metric, String time, OpenInterval returnPeriod) {
    GaugeSample sample =
        new GaugeSample(ReadingTime.parse(time), 412, AlertLevel.WATCH, NOW, "or", returnPeriod);
    GaugeFamilies families = new GaugeFamilies();
    families.addLive("weir", sample, NOW, ZoneId.of("America/Denver"));
    return families.all().stream()
        .filter(family -> family.name.equals("freshet_gauge_" + metric))
        .flatMap(family -> family.samples.stream().map(each -> each.value))
        .toList();
  }

  @Test
  void aDailyMeanAgesFromTheEndOfItsLocalDayAndAReadingFromItsMoment() {
    assertThat(values("data_age_seconds", "2026-03-01", null)).containsExactly(7200.0);
    assertThat(values("data_age_seconds", "2026-03-02", null)).containsExactly(0.0);
    assertThat(values("data_age_seconds", "2026-03-02T08:45:00Z", null)).containsExactly(900.0);
  }

  @Test
  void aReturnPeriodBeyondTheModelsRangeIsInfiniteAndWithoutAFloodThereIsNone() {
    OpenInterval open = new OpenInterval(800.0, 120.0, null, OpenInterval.BEYOND_RANGE);
    assertThat(values("return_period_years", "2026-03-01", open))
        .containsExactly(800.0, 120.0, Double.POSITIVE_INFINITY);
    assertThat(values("return_period_years", "2026-03-01", null)).isEmpty();
  }
}
