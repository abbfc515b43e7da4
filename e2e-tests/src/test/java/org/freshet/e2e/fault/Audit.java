package org.freshet.e2e.fault;

import static org.freshet.e2e.fault.Finding.Kind.ALERT_LOST;
import static org.freshet.e2e.fault.Finding.Kind.OTHER;
import static org.freshet.e2e.fault.Finding.Kind.READING_LOST;
import static org.freshet.e2e.fault.Finding.Kind.RESULT_DIFFERS;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.live.Alert;
import org.freshet.messages.settings.AlertLevel;

/** Every promise as a check, which gives no finding once Freshet has caught up with the ledgers. */
record Audit(
    List<River> rivers,
    Deployment deployment,
    TopicTail tail,
    WebhookReceiver webhook,
    Batch batch) {
  /** One check, which can be made again and again. */
  interface Check extends Supplier<List<Finding>> {}

  /** The checks for the ledgers as they now stand. */
  List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    for (River river : rivers) {
      FloodSeries floods = Batch.floods(river);
      checks.add(() -> readings(river));
      checks.add(() -> AlertAudit.of(river, tail.alerts));
      checks.add(() -> live(river, floods.fingerprint()));
      checks.add(() -> forecast(river, floods.fingerprint()));
      checks.add(() -> history(river, floods.fingerprint()));
      batch.of(floods).forEach(result -> checks.add(equal(result)));
    }
    batch.ofBasin(Load.basin(rivers)).forEach(result -> checks.add(equal(result)));
    checks.addAll(List.of(this::servedAlerts, this::webhooks, this::garbage, this::services));
    return checks;
  }

  /** The daily flows that have come through {@code ingest} and the gateway are the ledger's. */
  List<Finding> readings(River river) {
    return served(
        "/gauges/" + river.id + "/flows",
        document -> {
          Map<LocalDate, Double> flows = new HashMap<>();
          LocalDate day = LocalDate.parse(document.get("first").asText());
          for (JsonNode flow : document.get("flows")) {
            flows.put(day, flow.isNull() ? null : flow.asDouble());
            day = day.plusDays(1);
          }
          Set<LocalDate> days = new TreeSet<>(flows.keySet());
          days.addAll(river.ledger().keySet());
          return days.stream()
              .filter(date -> !Objects.equals(flows.get(date), river.ledger().get(date)))
              .map(date -> lost(river, date, flows.get(date)))
              .toList();
        });
  }

  static Finding lost(River river, LocalDate day, Double found) {
    return READING_LOST.of("%s on %s is %s, not %s", river.id, day, found, river.ledger().get(day));
  }

  /** The topic ends with the whole message, and where the API has it as it is, so does that. */
  private Check equal(Batch.Result result) {
    JsonNode expected = Json.read(Json.write(result.message()), JsonNode.class);
    String what = result.topic().id() + " of " + result.key();
    String path =
        switch (result.topic()) {
          case ASSESSMENTS -> "/gauges/" + result.key() + "/assessment";
          case PARTITIONS -> "/gauges/" + result.key() + "/partition";
          case OUTLOOKS -> "/basins/" + result.key() + "/outlook";
          default -> null;
        };
    return () -> {
      byte[] message = tail.latest(result.topic(), result.key());
      JsonNode found = message == null ? null : Json.read(message, JsonNode.class);
      List<Finding> onTopic = differences(what, expected, found);
      return path == null || !onTopic.isEmpty()
          ? onTopic
          : served(path, document -> differences(path, expected, document));
    };
  }

  private static List<Finding> differences(String what, JsonNode expected, JsonNode found) {
    if (found == null) {
      return List.of(RESULT_DIFFERS.of("%s is missing", what));
    }
    Set<String> fields = new TreeSet<>();
    expected.fieldNames().forEachRemaining(fields::add);
    found.fieldNames().forEachRemaining(fields::add);
    fields.removeIf(field -> expected.path(field).equals(found.path(field)));
    return fields.isEmpty() ? List.of() : List.of(RESULT_DIFFERS.of("%s in %s", what, fields));
  }

  private List<Finding> live(River river, String fingerprint) {
    AlertLevel level =
        lastStates().values().stream()
            .filter(alert -> alert.gauge().equals(river.id) && alert.state() == Alert.State.RAISED)
            .map(Alert::level)
            .max(Comparator.naturalOrder())
            .orElse(AlertLevel.NORMAL);
    return fields(
        "/gauges/" + river.id + "/live",
        Map.of(
            "fingerprint", fingerprint,
            "time", river.today(),
            "discharge", river.ledger().get(river.today()),
            "level", level.id()));
  }

  private List<Finding> forecast(River river, String fingerprint) {
    return river.forecast() == null
        ? List.of()
        : fields(
            "/gauges/" + river.id + "/forecast-risk",
            Map.of(
                "fingerprint", fingerprint,
                "issued", river.forecast().issued(),
                "observedUntil", river.today()));
  }

  private List<Finding> fields(String path, Map<String, Object> expected) {
    return served(
        path,
        document ->
            new TreeMap<>(expected)
                .entrySet().stream()
                    .filter(
                        e -> !document.path(e.getKey()).asText().equals(e.getValue().toString()))
                    .map(
                        e ->
                            RESULT_DIFFERS.of(
                                "%s has %s, not %s", path, document.get(e.getKey()), e))
                    .toList());
  }

  private List<Finding> history(River river, String fingerprint) {
    List<String> own = tail.history.stream().filter(h -> h.startsWith(river.id + " ")).toList();
    return !own.isEmpty() && own.get(own.size() - 1).endsWith(fingerprint)
        ? List.of()
        : List.of(RESULT_DIFFERS.of("%s of %s", Topic.ASSESSMENT_HISTORY.id(), river.id));
  }

  private Map<String, Alert> lastStates() {
    Map<String, Alert> last = new TreeMap<>();
    tail.alerts.forEach(alert -> last.put(alert.id(), alert));
    return last;
  }

  private List<Finding> servedAlerts() {
    return served(
        "/alerts?limit=10000",
        list -> {
          Map<String, Alert> missing = lastStates();
          list.forEach(
              each -> missing.remove(each.get("id").asText(), Json.read(each, Alert.class)));
          return missing.keySet().stream()
              .map(id -> ALERT_LOST.of("the API lacks %s", id))
              .toList();
        });
  }

  private List<Finding> webhooks() {
    Set<Alert> delivered = Set.copyOf(webhook.received);
    List<Finding> findings = new ArrayList<>();
    tail.alerts.stream()
        .filter(alert -> !delivered.contains(alert))
        .forEach(
            alert -> findings.add(ALERT_LOST.of("no webhook: %s %s", alert.id(), alert.state())));
    delivered.stream()
        .filter(alert -> !tail.alerts.contains(alert))
        .forEach(
            alert -> findings.add(OTHER.of("a webhook told of the uncommitted %s", alert.id())));
    return findings;
  }

  private List<Finding> garbage() {
    List<Finding> findings = new ArrayList<>();
    tail.overlooked().forEach(place -> findings.add(OTHER.of("no dead letter for %s", place)));
    tail.wronglySetAside().forEach(place -> findings.add(OTHER.of("%s was set aside", place)));
    tail.buried.forEach(slot -> findings.add(OTHER.of("compaction would lose %s", slot)));
    return findings;
  }

  private List<Finding> services() {
    List<Finding> findings = new ArrayList<>();
    deployment.instances().stream()
        .filter(instance -> !instance.ready())
        .forEach(instance -> findings.add(OTHER.of("%s is not ready", instance.service())));
    findings.addAll(
        served(
            "/gauges",
            list ->
                list.findValuesAsText("id").equals(rivers.stream().map(river -> river.id).toList())
                    ? List.of()
                    : List.of(OTHER.of("the gauges are %.500s", list.findValuesAsText("id")))));
    for (String page :
        List.of(
            "/dashboard/overview",
            "/q/metrics",
            "/api/v1/dead-letters",
            "/api/v1/gauges/" + rivers.get(0).id + "/history")) {
      if (!deployment.gateway().get(page).ok()) {
        findings.add(OTHER.of("%s fails", page));
      }
    }
    return findings;
  }

  private List<Finding> served(String path, Function<JsonNode, List<Finding>> check) {
    Api.Reply reply = deployment.gateway().get("/api/v1" + path);
    return reply.ok()
        ? check.apply(reply.json())
        : List.of(OTHER.of("%s gave %d: %.200s", path, reply.status(), reply.body()));
  }
}
