package org.freshet.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.GaugeSettings;
import org.jspecify.annotations.Nullable;

/** A synthetic daily record, to be shaped by a test. */
public final class MadeUpRiver {
  public static final LocalDate START = LocalDate.of(1960, 10, 1);

  private final NavigableMap<LocalDate, Double> flows = new TreeMap<>();

  /** So many water years at a steady flow. */
  public static MadeUpRiver steady(int years, double flow) {
    MadeUpRiver river = new MadeUpRiver();
    START.datesUntil(START.plusYears(years)).forEach(day -> river.flows.put(day, flow));
    return river;
  }

  /** A flow of 10, and each 2nd of March a flood whose peak is the year less 1860. */
  public static MadeUpRiver annualFloods(int years) {
    MadeUpRiver river = steady(years, 10);
    for (int year = 1961; year <= 1960 + years; year++) {
      river.set(year + "-03-01", 40, year - 1860, 50);
    }
    return river;
  }

  /** Storms at random, each receding by a third a step. */
  public static double[] storms(Random random, int steps) {
    double[] flows = new double[steps];
    double quick = 0;
    for (int i = 0; i < steps; i++) {
      quick = quick * 2 / 3 + (random.nextInt(12) == 0 ? 30 * Math.exp(random.nextGaussian()) : 0);
      flows[i] = Math.round(10 * (5 + quick)) / 10.0;
    }
    return flows;
  }

  /** Settings from JSON, written with single quotes. */
  public static GaugeSettings settings(String json) {
    return Json.read(json.replace('\'', '"').getBytes(UTF_8), GaugeSettings.class);
  }

  public static Reading reading(String time, @Nullable Double flow) {
    return new Reading(ReadingTime.parse(time), flow);
  }

  public MadeUpRiver set(String first, double... values) {
    for (int i = 0; i < values.length; i++) {
      flows.put(LocalDate.parse(first).plusDays(i), values[i]);
    }
    return this;
  }

  MadeUpRiver remove(String first, int days) {
    flows.subMap(LocalDate.parse(first), LocalDate.parse(first).plusDays(days)).clear();
    return this;
  }

  public List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    flows.forEach((day, flow) -> readings.add(new Reading(new ReadingTime.Day(day), flow)));
    return readings;
  }

  public FloodSeries floods(String settings) {
    return FloodExtraction.of("g", settings(settings), readings());
  }
}
