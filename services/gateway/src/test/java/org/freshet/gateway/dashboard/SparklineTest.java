package org.freshet.gateway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.freshet.messages.flood.FloodStatus.RecentFlows;
import org.freshet.messages.reading.ReadingTime;
import org.junit.jupiter.api.Test;

class SparklineTest {
  private static final ReadingTime FIRST = ReadingTime.parse("2026-03-01");

  @Test
  void gapsStayAndAStepInProgressHasItsMeanSoFar() {
    List<Double> flows = Arrays.asList(1.0, null, 3.0, null);

    Sparkline line = Sparkline.of(new RecentFlows(FIRST, Duration.ofDays(1), flows, 4.5));

    assertThat(line.flows()).containsExactly(1.0, null, 3.0, 4.5);
    assertThat(line.hours()).isEqualTo(96);
  }

  @Test
  void thinningKeepsAPeakWhereverItLies() {
    for (int at = 0; at < 97; at++) {
      List<Double> flows = new ArrayList<>(Collections.nCopies(97, 1.0));
      flows.set(at, 9.0);

      Sparkline line = Sparkline.of(new RecentFlows(FIRST, Duration.ofMinutes(15), flows, null));

      assertThat(line.flows()).hasSize(Sparkline.MOST_POINTS).containsOnlyOnce(9.0);
    }
  }

  @Test
  void aGaugeWithNoContinuousRecordHasNoLine() {
    assertThat(Sparkline.of(null).flows()).isEmpty();
  }
}
