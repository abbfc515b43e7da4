package org.freshet.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.freshet.cli.Output;
import org.freshet.cli.serve.ServeOptions.Address;
import org.freshet.cli.serve.SyntheticBasin.River;
import org.freshet.messages.basin.Basin;
import org.freshet.messages.reading.Reading;
import org.freshet.statistics.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet demo}. */
@Command(
    name = "demo",
    description = "Run every service, load a synthetic basin of four gauges and replay a flood.",
    footer = "%nExample:%n  freshet demo --port 8080")
public final class DemoCommand implements Callable<Integer> {
  private static final List<String> GAUGES = SyntheticBasin.RIVERS.stream().map(River::id).toList();

  @Mixin ServeOptions options = new ServeOptions();

  @Option(
      names = "--again",
      description = "Delete the synthetic gauges of an earlier demo, to replay its flood again.")
  boolean again;

  @Option(
      names = "--pace",
      paramLabel = "SECONDS",
      description = "How long each day of the replayed flood takes (default 4).")
  double pace = 4;

  @Mixin Credential credential = new Credential();
  @Mixin Output output = new Output();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!(pace >= 0 && pace <= 3600)) {
      throw new BadInputException("--pace must be 0 to 3600 seconds, not " + pace);
    }
    return options.serve(output, credential.token(), this::demonstrate);
  }

  private void demonstrate(Address address, Api api) throws InterruptedException {
    output.note("Loading a synthetic basin into " + address.url() + "; its rivers are invented...");
    if (again) {
      GAUGES.forEach(gauge -> api.delete(Api.gauge(gauge)));
    }
    Map<String, List<Reading>> flood = load(api);
    Polling.until(
        () -> fitting(api) == 0,
        Duration.ofSeconds(3),
        () -> output.note("Fitting: " + fitting(api) + " of 4 gauges to go"));
    api.send("PUT", "/api/v1/basins/" + SyntheticBasin.ID, new Basin(GAUGES));
    DemoSummary summary = DemoSummary.of(address, GAUGES, api);
    output.print(summary, summary::text);
    if (flood.isEmpty()) {
      output.note("The flood was replayed in an earlier run; freshet demo --again repeats it.");
    } else {
      replay(api, flood);
    }
  }

  /** Brings each record up to yesterday, but for a new gauge's last days, which it returns. */
  private static Map<String, List<Reading>> load(Api api) {
    LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);
    Map<String, List<Reading>> flood = new LinkedHashMap<>();
    for (River river : SyntheticBasin.RIVERS) {
      int loaded = api.get(Api.gauge(river.id()) + "/flows").map(DemoCommand::days).orElse(0);
      List<Reading> record = SyntheticBasin.record(river, yesterday, loaded == 0);
      int end = record.size();
      if (loaded == 0) {
        // The replay starts twelve days back, which would otherwise count as a silent gauge.
        api.configure(river.id(), Map.of("name", river.name(), "staleAfter", "P15D"));
        end -= SyntheticBasin.FLOOD_DAYS;
        flood.put(river.id(), record.subList(end, record.size()));
      }
      if (loaded < end) {
        api.upload(river.id(), record.subList(loaded, end));
      }
    }
    return flood;
  }

  private static int days(JsonNode flows) {
    LocalDate first = LocalDate.parse(flows.path("first").asText());
    long before = ChronoUnit.DAYS.between(SyntheticBasin.FIRST_DAY, first);
    return (int) Math.max(0, before + flows.path("flows").size());
  }

  private static long fitting(Api api) {
    return GAUGES.stream()
        .flatMap(gauge -> api.get(Api.gauge(gauge)).stream())
        .filter(gauge -> gauge.at("/status/state").asText().equals("fitting"))
        .count();
  }

  private void replay(Api api, Map<String, List<Reading>> flood) throws InterruptedException {
    output.note("Replaying a synthetic flood, a day at a time. Watch it at " + api.url("/"));
    for (int day = 0; day < SyntheticBasin.FLOOD_DAYS; day++) {
      Thread.sleep(Math.round(pace * 1000));
      for (Map.Entry<String, List<Reading>> gauge : flood.entrySet()) {
        api.upload(gauge.getKey(), gauge.getValue().subList(day, day + 1));
      }
    }
    output.note("The replay is over, with the rivers falling. Freshet keeps running.");
  }
}
