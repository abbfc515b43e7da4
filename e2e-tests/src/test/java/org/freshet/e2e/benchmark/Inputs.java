package org.freshet.e2e.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freshet.e2e.Launch;
import org.freshet.e2e.SyntheticRecord;
import org.freshet.formats.EventTable;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;

/** What the benchmarks work on. Only what is under {@link #SHARED} is not synthetic. */
final class Inputs {
  static final Path SHARED = Launch.ROOT.resolve("../shared");
  static final Path FLOODS = reference("floods-60.csv");

  private static final List<String> VARIABLES = List.of("peak", "volume", "duration");
  private static final int READINGS_A_DAY = 96;

  private Inputs() {}

  static Path reference(String name) {
    return Launch.ROOT.resolve("shared-model/statistics/src/test/resources/reference/" + name);
  }

  /** These columns as peak, volume and duration. */
  static FloodSeries series(Path file, int seed, String... columns) {
    EventTable table = EventTable.read(file);
    List<Variable> variables = new ArrayList<>();
    for (String column : columns) {
      List<Double> values = Arrays.stream(table.column(column)).boxed().toList();
      variables.add(new Variable(VARIABLES.get(variables.size()), "", column, null, values));
    }
    GaugeSettings settings =
        GaugeSettings.fromUser(Json.mapper().createObjectNode().put("seed", seed));
    return FloodSeries.of(
        "table", settings.analysis(), 1, variables, List.of(), List.of(), List.of(), null);
  }

  /** A table from the model behind {@link #FLOODS}. */
  static Path floods(int count) throws IOException {
    double[][] pairs = CopulaFamily.GUMBEL.of(2.4).sample(count, Seeds.generator(1));
    Margin peak = MarginFamily.GEV.of(820, 290, 0.12);
    Margin volume = MarginFamily.LOGNORMAL.of(5.1, 0.48);
    StringBuilder csv = new StringBuilder("peak,volume\n");
    for (int i = 0; i < count; i++) {
      csv.append(peak.quantile(pairs[0][i]) + "," + volume.quantile(pairs[1][i]) + "\n");
    }
    return Files.writeString(Launch.scratch().resolve("floods.csv"), csv);
  }

  /** A reading every 15 minutes, on straight lines between a synthetic record's days. */
  static Path quarterHours(int years) throws IOException {
    Path file = Launch.scratch().resolve("quarter-hours.csv");
    file.toFile().deleteOnExit();
    List<Reading> days = SyntheticRecord.of(years, 1);
    Instant time =
        SyntheticRecord.FIRST_DAY.minusYears(100).atStartOfDay().toInstant(ZoneOffset.UTC);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,discharge (m3/s)\n");
      for (int day = 0; day < days.size(); day++) {
        double from = days.get(Math.max(0, day - 1)).discharge();
        double rise = days.get(day).discharge() - from;
        for (int i = 0; i < READINGS_A_DAY; i++) {
          out.write(
              time + "," + Math.round(100 * (from + rise * i / READINGS_A_DAY)) / 100.0 + "\n");
          time = time.plus(Duration.ofDays(1).dividedBy(READINGS_A_DAY));
        }
      }
    }
    return file;
  }
}
