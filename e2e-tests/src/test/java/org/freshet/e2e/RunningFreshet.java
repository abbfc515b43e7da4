package org.freshet.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.freshet.messages.Json;

/** The packaged product as a process of its own, on free loopback ports, and its HTTP API. */
public final class RunningFreshet implements AutoCloseable {
  static {
    System.setProperty("jdk.httpclient.allowRestrictedHeaders", "host");
  }

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static RunningFreshet shared;

  private final Launch launch;
  private final JsonNode announcement;

  private RunningFreshet(Launch launch) {
    this.launch = launch;
    patiently()
        .failFast(() -> assertThat(launch.process().isAlive()).as(launch::err).isTrue())
        .until(() -> launch.out().endsWith("\n}" + System.lineSeparator()));
    this.announcement = Json.read(launch.out().getBytes(UTF_8), JsonNode.class);
  }

  /** Runs {@code up} or {@code demo} on a data folder, and waits until it says that it is ready. */
  public static RunningFreshet start(String command, Path data, Object... options) {
    return start(Launch.ROOT.resolve("freshet"), Map.of(), command, data, options);
  }

  /** The same with a launcher of the caller's choice, and more variables in its environment. */
  public static RunningFreshet start(
      Path launcher,
      Map<String, String> environment,
      String command,
      Path data,
      Object... options) {
    Stream<Object> usual =
        Stream.of(command, "--json", "--port", 0, "--kafka-port", 0, "--data-dir", data);
    return new RunningFreshet(
        Launch.of(launcher, environment, Stream.concat(usual, Stream.of(options)).toList()));
  }

  /** One Freshet for all tests that neither stop it nor mind other gauges. */
  public static synchronized RunningFreshet shared() {
    if (shared == null) {
      shared = start("up", Launch.scratch());
    }
    return shared;
  }

  /** Waits long enough for a loaded machine; a test that passes waits no longer than it must. */
  public static ConditionFactory patiently() {
    return Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(150))
        .pollInSameThread();
  }

  public Launch launch() {
    return launch;
  }

  /** What the command printed when it was ready. */
  public JsonNode announcement() {
    return announcement;
  }

  public String url() {
    return announcement.get("url").asText();
  }

  public String kafka() {
    return announcement.get("kafka").asText();
  }

  /** A request to a path under {@code /api/v1}, or to one under {@code /q}. */
  public HttpResponse<String> request(String method, String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url() + (path.startsWith("/q/") ? "" : "/api/v1") + path))
            .timeout(Duration.ofMinutes(1))
            .method(method, BodyPublishers.ofString(body));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return HTTP.sendAsync(request.build(), BodyHandlers.ofString()).join();
  }

  /** The document of a request that must succeed. A body that is not text is sent as JSON. */
  public JsonNode send(String method, String path, Object body) {
    HttpResponse<String> reply =
        request(method, path, body instanceof String text ? text : Json.pretty(body));
    assertThat(reply.statusCode()).as(reply::body).isBetween(200, 202);
    return document(reply);
  }

  public JsonNode get(String path) {
    return send("GET", path, "");
  }

  /** Waits for a path to have a document that meets the condition, and gives that document. */
  public JsonNode await(String path, Predicate<JsonNode> condition) {
    JsonNode[] found = new JsonNode[1];
    patiently()
        .untilAsserted(
            () -> {
              found[0] = get(path);
              String seen = found[0].toString();
              assertThat(condition.test(found[0])).as("%s gave %.1500s", path, seen).isTrue();
            });
    return found[0];
  }

  /** Waits for a gauge to reach a state, and gives the reason in its status. */
  public String awaitState(String gauge, String state) {
    return await("/gauges/" + gauge, found -> found.at("/status/state").asText().equals(state))
        .at("/status/reason")
        .asText();
  }

  /** The assessment, once it reflects all that was sent over HTTP. */
  public JsonNode assessment(String gauge) {
    return await("/gauges/" + gauge + "/assessment", found -> !found.has("stale"));
  }

  public static JsonNode document(HttpResponse<String> reply) {
    return Json.read(reply.body().getBytes(UTF_8), JsonNode.class);
  }

  /** Ends the process as {@code kill -9} does. */
  public void kill() {
    launch.process().destroyForcibly();
    launch.status();
  }

  @Override
  public void close() {
    launch.process().destroy();
    launch.status();
  }
}
