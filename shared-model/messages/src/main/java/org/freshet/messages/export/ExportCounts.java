package org.freshet.messages.export;

import java.util.EnumMap;
import java.util.Map;
import org.freshet.messages.Topic;

/**
 * How much an export holds, or an import wrote.
 *
 * @param gauges those with readings or settings
 * @param readings every revision and withdrawal counts
 * @param alerts raising and clearing count apart
 */
public record ExportCounts(
    int gauges, int basins, long readings, long forecasts, long alerts, long assessments) {
  /** Counts entries, which come gauge by gauge. */
  public static final class Tally {
    private final Map<Topic, Long> counts = new EnumMap<>(Topic.class);
    private String gauge = "";
    private int gauges;

    public void add(ExportEntry entry) {
      Topic topic = entry.kind();
      counts.merge(topic, topic == Topic.READINGS ? entry.readings() : 1L, Long::sum);
      if ((topic == Topic.GAUGES || entry.readings() > 0) && !entry.key().equals(gauge)) {
        gauge = entry.key();
        gauges++;
      }
    }

    public ExportCounts counts() {
      return new ExportCounts(
          gauges,
          (int) of(Topic.BASINS),
          of(Topic.READINGS),
          of(Topic.FORECASTS),
          of(Topic.ALERTS),
          of(Topic.ASSESSMENT_HISTORY));
    }

    private long of(Topic topic) {
      return counts.getOrDefault(topic, 0L);
    }
  }
}
