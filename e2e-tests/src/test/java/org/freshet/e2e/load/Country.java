package org.freshet.e2e.load;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import org.freshet.e2e.Launch;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;

/**
 * Many gauges, loaded from nothing into one Freshet with its own broker and default settings.
 *
 * @param loadSeconds from the first upload until the last was acknowledged
 * @param seconds from the first upload until every gauge was assessed
 * @param liveSeconds what each reading of the probe took meanwhile
 */
public record Country(
    double loadSeconds, double seconds, double[] liveSeconds, Footprint footprint) {
  private static final int YEARS = 50;

  public static Country load(int gauges) {
    try (RunningFreshet freshet = RunningFreshet.start("up", Launch.scratch())) {
      LiveProbe probe = new LiveProbe(freshet);
      long start = System.nanoTime();
      for (int gauge = 0; gauge < gauges; gauge++) {
        String file = SyntheticRecord.csv(SyntheticRecord.of(YEARS, gauge));
        freshet.send("POST", "/gauges/river-" + gauge + "/readings", file);
      }
      double loaded = (System.nanoTime() - start) / 1e9;
      RunningFreshet.patiently()
          .atMost(Duration.ofMinutes(5).plusSeconds(4L * gauges))
          .pollInterval(Duration.ofSeconds(2))
          .until(() -> assessed(freshet) == gauges);
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Country(loaded, seconds, probe.finish(), Footprint.of(freshet));
    }
  }

  private static int assessed(RunningFreshet freshet) {
    int ready = 0;
    for (JsonNode gauge : freshet.get("/gauges")) {
      String state = gauge.at("/status/state").asText();
      if (state.equals("failed")) {
        throw new IllegalStateException("a gauge could not be assessed: " + gauge);
      }
      ready += state.equals("ready") && gauge.get("id").asText().startsWith("river-") ? 1 : 0;
    }
    return ready;
  }
}
