package org.freshet.cli.events;

import java.util.List;
import java.util.Locale;
import org.freshet.cli.TextTable;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/** A flood series for a terminal. */
final class EventsText {
  private EventsText() {}

  static String of(FloodSeries series) {
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.ROOT,
            "%s: %s, %s a year%n",
            series.gauge(),
            Figures.count(series.size(), "flood"),
            Figures.significant(series.eventsPerYear(), 3)));
    for (Variable variable : series.variables()) {
      Double threshold = variable.threshold();
      String over = threshold == null ? "" : ", over " + figure(threshold) + " " + variable.unit();
      text.append("  " + variable.name() + ": " + variable.description() + over + "\n");
    }
    if (!series.events().isEmpty()) {
      text.append('\n').append(floods(series.events()));
    }
    if (!series.skipped().isEmpty()) {
      TextTable skipped = new TextTable("water year", "left out because");
      series.skipped().forEach(year -> skipped.add(Integer.toString(year.year()), year.reason()));
      text.append('\n').append(skipped);
    }
    return text.toString();
  }

  private static TextTable floods(List<Flood> floods) {
    TextTable table =
        new TextTable("start", "peak time", "end", "peak (m³/s)", "volume (hm³)", "duration (h)");
    for (Flood flood : floods) {
      table.add(
          flood.start().text(),
          flood.peakTime().text(),
          flood.end().text(),
          figure(flood.peak()),
          figure(flood.volume()),
          figure(flood.duration()));
    }
    return table;
  }

  private static String figure(@Nullable Double value) {
    return value == null ? "-" : Figures.significant(value, 4);
  }
}
