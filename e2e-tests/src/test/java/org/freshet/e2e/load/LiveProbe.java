package org.freshet.e2e.load;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;

/**
 * Posts readings to a few assessed gauges at a fixed rate, through flood after flood, and times
 * each from when it was due until the event stream shows live risk that includes it. So a stall
 * counts against every reading that it holds up.
 */
final class LiveProbe {
  private static final int GAUGES = 4;
  private static final int YEARS = 50;
  private static final long APART_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
  private static final int STEP_SECONDS = 3_600;
  private static final Instant FIRST =
      SyntheticRecord.FIRST_DAY.plusYears(YEARS).atStartOfDay().toInstant(ZoneOffset.UTC);
  private static final Pattern LIVE =
      Pattern.compile("^data:\\{\"id\":\"probe-(\\d)\".*?\"time\":\"([^\"]+Z)\",\"discharge\"");

  private final RunningFreshet freshet;
  private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(GAUGES + 1);
  private final List<Double> seconds = new ArrayList<>();
  private final AtomicIntegerArray sent = new AtomicIntegerArray(GAUGES);
  private final int[] seen = new int[GAUGES];
  private final Stream<String> events;
  private final List<ScheduledFuture<?>> posting = new ArrayList<>();
  private final long start;

  /** Loads the probe's gauges, waits for their assessments and starts. */
  LiveProbe(RunningFreshet freshet) {
    this.freshet = freshet;
    for (int gauge = 0; gauge < GAUGES; gauge++) {
      freshet.send("POST", path(gauge), SyntheticRecord.of(YEARS, -1 - gauge));
    }
    for (int gauge = 0; gauge < GAUGES; gauge++) {
      freshet.assessment("probe-" + gauge);
    }
    HttpRequest stream =
        HttpRequest.newBuilder(URI.create(freshet.url() + "/api/v1/stream")).build();
    events = HttpClient.newHttpClient().sendAsync(stream, BodyHandlers.ofLines()).join().body();
    threads.execute(() -> events.forEach(this::see));
    start = System.nanoTime();
    for (int gauge = 0; gauge < GAUGES; gauge++) {
      int own = gauge;
      posting.add(
          threads.scheduleAtFixedRate(
              () -> post(own), gauge * APART_NANOS, GAUGES * APART_NANOS, TimeUnit.NANOSECONDS));
    }
  }

  private static String path(int gauge) {
    return "/gauges/probe-" + gauge + "/readings";
  }

  private void post(int gauge) {
    long step = sent.getAndIncrement(gauge);
    double flow = SyntheticRecord.BASEFLOW + 300 * Math.exp(-Math.abs(step % 480 - 96) / 48.0);
    String time = FIRST.plusSeconds(STEP_SECONDS * step).toString();
    freshet.send("POST", path(gauge), List.of(Map.of("time", time, "discharge", flow)));
  }

  private synchronized void see(String line) {
    Matcher live = LIVE.matcher(line);
    if (live.find() && line.contains("\"returnPeriods\"")) {
      int gauge = Integer.parseInt(live.group(1));
      long since = Instant.parse(live.group(2)).getEpochSecond() - FIRST.getEpochSecond();
      for (; seen[gauge] <= since / STEP_SECONDS; seen[gauge]++) {
        long due = start + APART_NANOS * ((long) seen[gauge] * GAUGES + gauge);
        seconds.add((System.nanoTime() - due) / 1e9);
      }
    }
  }

  private synchronized boolean allAnswered() {
    return IntStream.range(0, GAUGES).allMatch(gauge -> seen[gauge] == sent.get(gauge));
  }

  /** Stops, waits for the readings that are on their way, and gives the seconds that each took. */
  double[] finish() {
    if (posting.stream().anyMatch(ScheduledFuture::isDone)) {
      throw new IllegalStateException("a reading of the probe was refused");
    }
    posting.forEach(poster -> poster.cancel(false));
    RunningFreshet.patiently().until(this::allAnswered);
    threads.shutdownNow();
    events.close();
    synchronized (this) {
      return seconds.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }
}
