package org.freshet.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.freshet.cli.CommandFailure;
import org.freshet.messages.Json;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** The HTTP API of a running Freshet, as the commands use it. */
public final class Api {
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(5))
          .build();
  private final String base;

  Api(URI url) {
    this.base = url.toString().replaceFirst("/*(api/v1/?)?$", "");
  }

  /** The path of a gauge, under which its readings and results are. */
  public static String gauge(String id) {
    return "/api/v1/gauges/" + URLEncoder.encode(id, UTF_8).replace("+", "%20");
  }

  /** The whole address of a path, to show to the user. */
  public String url(String path) {
    return base + path;
  }

  boolean ready() {
    try {
      return exchange("GET", "/q/health/ready", null).statusCode() == 200;
    } catch (CommandFailure e) {
      return false;
    }
  }

  /** The document at a path, if there is one. */
  public Optional<JsonNode> get(String path) {
    HttpResponse<byte[]> reply = exchange("GET", path, null);
    return reply.statusCode() == 404 ? Optional.empty() : Optional.of(document(reply));
  }

  JsonNode send(String method, String path, Object body) {
    return document(exchange(method, path, body));
  }

  /** Changes a gauge's settings and keeps the others. A change of nothing is not sent. */
  public void configure(String gauge, UnaryOperator<GaugeSettings> change) {
    GaugeSettings before =
        get(gauge(gauge))
            .map(found -> Json.read(found.path("settings"), GaugeSettings.class))
            .orElse(GaugeSettings.DEFAULTS);
    GaugeSettings after = change.apply(before);
    if (!after.equals(before)) {
      send("PUT", gauge(gauge), after);
    }
  }

  /** Sets these settings of a gauge by name, and keeps the others. */
  public void configure(String gauge, Map<String, String> settings) {
    ObjectNode changes = Json.mapper().valueToTree(settings);
    configure(gauge, before -> GaugeSettings.fromUser(before.flat().setAll(changes)));
  }

  /** Deletes what is at a path, if anything is. */
  void delete(String path) {
    HttpResponse<byte[]> reply = exchange("DELETE", path, null);
    if (reply.statusCode() != 204 && reply.statusCode() != 404) {
      document(reply);
    }
  }

  /** Uploads readings, and gives the number that Kafka now has. */
  long upload(String gauge, List<Reading> readings) {
    return send("POST", gauge(gauge) + "/readings", readings).path("accepted").asLong();
  }

  private HttpResponse<byte[]> exchange(String method, String path, @Nullable Object body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url(path)))
            .timeout(Duration.ofMinutes(5))
            .header("Content-Type", "application/json")
            .method(
                method,
                body == null
                    ? BodyPublishers.noBody()
                    : BodyPublishers.ofByteArray(Json.write(body)))
            .build();
    try {
      return http.send(request, BodyHandlers.ofByteArray());
    } catch (IOException e) {
      throw new CommandFailure(
          "no Freshet answers at " + base + "; start one with freshet up, or name one with --to",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure("interrupted while waiting for " + base, e);
    }
  }

  private JsonNode document(HttpResponse<byte[]> reply) {
    int status = reply.statusCode();
    JsonNode document;
    try {
      document = Json.read(reply.body(), JsonNode.class);
    } catch (BadInputException e) {
      throw new CommandFailure(base + " answered " + status + ", and not as Freshet does", e);
    }
    if (status < 300) {
      return document;
    }
    String detail = document.path("detail").asText("status " + status);
    throw status == 400 ? new BadInputException(detail) : new CommandFailure(base + ": " + detail);
  }
}
