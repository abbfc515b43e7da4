package org.freshet.hydrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.hydrology.Rivers.DAY_VOLUME;
import static org.freshet.hydrology.Rivers.GAP;
import static org.freshet.hydrology.Rivers.daily;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.messages.flood.RunningFlood;
import org.junit.jupiter.api.Test;

class FloodTrackerTest {
  private static final FloodTracker TRACKER =
      new FloodTracker(Rivers.rule("hydrograph", "none"), 60);

  @Test
  void aFloodRunsFromTheTriggerUntilItHasReceded() {
    assertThat(TRACKER.running(daily(10, 10, 50))).isEmpty();
    assertThat(TRACKER.running(daily(10, 10, 50, 110, 70, 40, 25))).isPresent();
    assertThat(TRACKER.running(daily(10, 10, 50, 110, 70, 40, 25, 18))).isEmpty();
  }

  @Test
  void aRunningFloodIsMeasuredFromTheFootOfItsRise() {
    RunningFlood flood = TRACKER.running(daily(10, 10, 50, 110, 70)).orElseThrow();

    assertThat(flood.start().text()).isEqualTo("1970-01-02");
    assertThat(flood.peak()).isEqualTo(110);
    assertThat(flood.volume()).isCloseTo(240 * DAY_VOLUME, within(1e-9));
    assertThat(flood.duration()).isEqualTo(96);
    assertThat(flood.track()).extracting(RunningFlood.Point::duration).containsExactly(72.0, 96.0);
  }

  @Test
  void aFlowThatHoversAboutTheTriggerIsOneFlood() {
    List<FloodTracker.Growth> track = TRACKER.follow(daily(58, 58, 61, 58, 61, 57, 62, 58, 61));

    assertThat(track).hasSize(7).extracting(FloodTracker.Growth::start).containsOnly(1L);
  }

  @Test
  void aGapDoesNotEndAFloodButIsFlagged() {
    RunningFlood flood = TRACKER.running(daily(10, 10, 110, GAP, GAP, GAP, 90)).orElseThrow();

    assertThat(flood.peak()).isEqualTo(110);
    assertThat(flood.gaps()).isTrue();
  }

  @Property(seed = "41", tries = 24)
  void withEachFinerReadingTheStartStaysAndTheMeasuresOnlyGrow(@ForAll long seed) {
    Random random = new Random(seed);
    FloodTracker tracker =
        new FloodTracker(
            Rivers.rule(
                random.nextBoolean() ? "hydrograph" : "window:72h",
                List.of("none", "line", "eckhardt").get(random.nextInt(3))),
            60);
    double[] flows = new double[200];
    double quick = 0;
    RunningFlood before = null;
    for (int i = 0; i < flows.length; i++) {
      quick = 0.85 * quick + (i > 12 && random.nextInt(15) == 0 ? 150 * random.nextDouble() : 0);
      flows[i] = 10 + quick;
      Samples known = Rivers.every(6 * Rivers.HOUR, 0, Arrays.copyOf(flows, i + 1));
      RunningFlood now =
          tracker
              .running(new StepAveraging(Rivers.DAYS, Samples.NONE, known).between(0, i / 4))
              .orElse(null);
      if (before != null && now != null) {
        assertThat(now.start()).isEqualTo(before.start());
        assertThat(now.peak()).isGreaterThanOrEqualTo(before.peak() - 1e-9);
        assertThat(now.volume()).isGreaterThanOrEqualTo(before.volume() - 1e-9);
        assertThat(now.duration()).isGreaterThanOrEqualTo(before.duration());
      }
      before = now;
    }
  }

  @Test
  void theVolumeOfAnEarlierRiseIsFlaggedOnceAHigherAndShorterOneFollows() {
    assertThat(TRACKER.running(daily(10, 200, 190, 180, 170, 70)).orElseThrow().volumeHeld())
        .isFalse();

    RunningFlood flood = TRACKER.running(daily(10, 200, 190, 180, 170, 62, 600)).orElseThrow();
    assertThat(flood.volumeHeld()).isTrue();
  }
}
