package org.freshet.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;

/** Invented daily flows in whole water years, with one flood each spring on a steady baseflow. */
public final class SyntheticRecord {
  public static final LocalDate FIRST_DAY = LocalDate.of(1980, 10, 1);
  public static final double BASEFLOW = 5;

  private SyntheticRecord() {}

  /** A longer record of the same seed starts with the shorter one. */
  public static List<Reading> of(int years, long seed) {
    Random random = new Random(seed);
    List<Reading> readings = new ArrayList<>();
    for (int year = 0; year < years; year++) {
      double height = 100 * Math.exp(0.45 * random.nextGaussian());
      double width = 2.5 * Math.exp(0.25 * random.nextGaussian());
      LocalDate rise = FIRST_DAY.plusYears(year).plusDays(160 + random.nextInt(40));
      for (LocalDate day :
          FIRST_DAY.plusYears(year).datesUntil(FIRST_DAY.plusYears(year + 1)).toList()) {
        double t = Math.max(0, day.toEpochDay() - rise.toEpochDay()) / width;
        double flow =
            BASEFLOW + 0.5 * random.nextDouble() + height * Math.pow(t * Math.exp(1 - t), 2);
        readings.add(reading(day, Math.round(100 * flow) / 100.0));
      }
    }
    return readings;
  }

  public static Reading reading(LocalDate day, Double discharge) {
    return new Reading(new ReadingTime.Day(day), discharge);
  }

  public static String csv(List<Reading> readings) {
    return readings.stream()
        .map(reading -> reading.time() + "," + reading.discharge() + "\n")
        .collect(Collectors.joining("", "date,discharge (m3/s)\n", ""));
  }

  /** The readings as a file, whose name gives the gauge its id. */
  public static Path file(String gauge, List<Reading> readings) {
    try {
      return Files.writeString(Launch.scratch().resolve(gauge + ".csv"), csv(readings));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
