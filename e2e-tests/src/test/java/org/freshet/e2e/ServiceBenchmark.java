package org.freshet.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.freshet.statistics.Quantiles;
import org.junit.jupiter.api.Test;

/**
 * Prints the figures of the running product that the docs quote. It is no part of the usual build:
 * run it on an idle Linux machine with {@code -Dit.test=ServiceBenchmark}.
 */
class ServiceBenchmark {
  private static final int YEARS = 50;
  private static final int WARM_UP = 60;
  private static final int READINGS = 300;
  private static final int REFITTING = 4;

  private static void print(String what, double value, String unit) {
    System.out.printf(Locale.ROOT, "%-58s %8.2f %s%n", what, value, unit);
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static RunningFreshet timed(String what, String command, Path data, Object... options) {
    long start = System.nanoTime();
    RunningFreshet freshet = RunningFreshet.start(command, data, options);
    print(what, since(start), "s");
    return freshet;
  }

  @Test
  void measure() throws IOException {
    long start = System.nanoTime();
    assertThat(Launch.of("--help").status()).isZero();
    print("--help", since(start), "s");
    Path record = SyntheticRecord.file("eighty", SyntheticRecord.of(80, 1));
    start = System.nanoTime();
    assertThat(Launch.of("analyse", record).status()).isZero();
    print("analyse, 80 years", since(start), "s");

    timed("up on an empty folder, until ready", "up", Launch.scratch()).kill();
    Path data = Launch.scratch();
    RunningFreshet demo = timed("demo, until four gauges are assessed", "demo", data, "--pace", 0);
    demo.await("/basins/synthetic-basin/outlook", outlook -> true);
    print("greatest resident memory with the demo loaded", residentMegabytes(demo), "MB");
    demo.kill();
    try (RunningFreshet freshet = timed("up after kill -9 of the demo, until ready", "up", data)) {
      freshet.request("DELETE", "/basins/synthetic-basin", "");
      double[] seconds = liveLatencies(freshet);
      double[] points = Quantiles.of(seconds, 0.5, 0.99);
      print("reading to live risk while others refit, median", 1e3 * points[0], "ms");
      print("reading to live risk while others refit, 99%", 1e3 * points[1], "ms");
    }
  }

  private static double residentMegabytes(RunningFreshet freshet) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + freshet.launch().process().pid() + "/status"))
            .stream()
            .filter(line -> line.startsWith("VmHWM"))
            .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
            .sum()
        / 1024;
  }

  /** From each 202 to the event of its live risk, through flood after flood. */
  private static double[] liveLatencies(RunningFreshet freshet) {
    for (int i = 0; i <= REFITTING; i++) {
      freshet.send("POST", "/gauges/g" + i + "/readings", SyntheticRecord.of(YEARS, i));
    }
    freshet.assessment("g0");
    HttpRequest stream =
        HttpRequest.newBuilder(URI.create(freshet.url() + "/api/v1/stream")).build();
    double[] seconds = new double[READINGS];
    try (Stream<String> lines =
        HttpClient.newHttpClient().sendAsync(stream, BodyHandlers.ofLines()).join().body()) {
      Iterator<String> events = lines.iterator();
      for (int i = 0; i < WARM_UP + READINGS; i++) {
        if (i % 5 == 0) {
          freshet.send("PUT", "/gauges/g" + (1 + i / 5 % REFITTING), Map.of("seed", i + 1));
        }
        LocalDate day = SyntheticRecord.FIRST_DAY.plusYears(YEARS).plusDays(i);
        double flow = SyntheticRecord.BASEFLOW + 300 * Math.exp(-Math.abs(i % 20 - 5) / 2.0);
        freshet.send("POST", "/gauges/g0/readings", List.of(SyntheticRecord.reading(day, flow)));
        long accepted = System.nanoTime();
        String event = events.next();
        while (!event.startsWith("data:{\"id\":\"g0\"") || !event.contains("\"time\":\"" + day)) {
          event = events.next();
        }
        if (i >= WARM_UP) {
          seconds[i - WARM_UP] = since(accepted);
        }
      }
    }
    return seconds;
  }
}
