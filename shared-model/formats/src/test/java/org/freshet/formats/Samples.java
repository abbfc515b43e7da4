package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.reading.Reading;
import org.freshet.statistics.BadInputException;

/** Reads the synthetic samples of these tests, none of which is an agency's data. */
final class Samples {
  /** A cubic foot in cubic metres, from the foot's definition as 0.3048 m. */
  static final double CUBIC_FOOT = 0.3048 * 0.3048 * 0.3048;

  private Samples() {}

  /** Options written {@code name=value}. */
  static ReadOptions options(String... options) {
    return ReadOptions.of(
        Arrays.stream(options)
            .map(option -> option.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  static List<GaugeRecord> readAll(String text, String... options) {
    return GaugeFiles.read(stream(text), "sample.txt", options(options));
  }

  static GaugeRecord read(String text, String... options) {
    return GaugeFiles.readOne(stream(text), "sample.txt", options(options));
  }

  static GaugeRecord read(byte[] content, String... options) {
    return GaugeFiles.readOne(new ByteArrayInputStream(content), "sample.bin", options(options));
  }

  static String refusal(String text, String... options) {
    return refusal(() -> readAll(text, options));
  }

  static String refusal(Runnable reading) {
    BadInputException refused = catchThrowableOfType(BadInputException.class, reading::run);
    assertThat(refused).as("the refusal").isNotNull();
    return refused.getMessage();
  }

  /** The readings as {@code time=discharge}, to nine significant figures. */
  static String shown(GaugeRecord record) {
    return record.readings().stream()
        .map(reading -> reading.time() + "=" + figure(reading.discharge()))
        .collect(Collectors.joining(" "));
  }

  static String figure(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  static List<Double> flows(GaugeRecord record) {
    return record.readings().stream().map(Reading::discharge).toList();
  }

  /** A table of daily values from 1 January 2020. */
  static String daily(String header, Object... values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> LocalDate.of(2020, 1, 1).plusDays(i) + "," + values[i] + "\n")
        .collect(Collectors.joining("", header + "\n", ""));
  }

  /** A file of the test resources. */
  static String fixture(String name) {
    try (InputStream content = Samples.class.getResourceAsStream("/synthetic/" + name)) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
