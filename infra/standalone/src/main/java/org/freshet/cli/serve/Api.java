package org.freshet.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLException;
import org.freshet.cli.CommandFailure;
import org.freshet.messages.Json;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** The HTTP API of a running Freshet, as the commands use it. */
public final class Api {
  private static final int MOST_TRIES = 4;

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(5))
          .build();
  private final String base;
  private final @Nullable String token;

  Api(URI url, @Nullable String token) {
    this.token = token;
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

  /** The document at a path, if there is one. */
  public Optional<JsonNode> get(String path) {
    return unlessAbsent(exchange("GET", path, null));
  }

  /** Sends a document, or nothing, and gives the answer. */
  public JsonNode send(String method, String path, @Nullable Object body) {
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
    unlessAbsent(exchange("DELETE", path, null));
  }

  /** Uploads readings, and gives the number that Kafka now has. */
  long upload(String gauge, List<Reading> readings) {
    return send("POST", gauge(gauge) + "/readings", readings).path("accepted").asLong();
  }

  /** The body at a path, as it arrives. Reading fails if the answer is broken off. */
  public InputStream download(String path) {
    HttpResponse<InputStream> reply = exchange(request(path).GET());
    if (reply.statusCode() != 200) {
      document(reply);
    }
    return reply.body();
  }

  /** Posts a body of any length, for as long as it takes, and gives the answer. */
  public JsonNode stream(String path, String contentType, BodyPublisher body) {
    return document(exchange(request(path).header("Content-Type", contentType).POST(body)));
  }

  /** Asks again, a few times, when the answer says that a little later will do. */
  private HttpResponse<InputStream> exchange(String method, String path, @Nullable Object body) {
    HttpRequest.Builder request =
        request(path)
            .timeout(Duration.ofMinutes(5))
            .header("Content-Type", "application/json")
            .method(
                method,
                body == null
                    ? BodyPublishers.noBody()
                    : BodyPublishers.ofByteArray(Json.write(body)));
    for (int tries = 1; ; tries++) {
      HttpResponse<InputStream> reply = exchange(request);
      Optional<String> pause = reply.headers().firstValue("Retry-After");
      if (tries == MOST_TRIES || pause.filter(seconds -> seconds.matches("\\d")).isEmpty()) {
        return reply;
      }
      content(reply);
      try {
        TimeUnit.SECONDS.sleep(Long.parseLong(pause.orElseThrow()));
      } catch (InterruptedException e) {
        throw interrupted(e);
      }
    }
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(path)));
    return token == null ? request : request.header("Authorization", "Bearer " + token);
  }

  private HttpResponse<InputStream> exchange(HttpRequest.Builder request) {
    try {
      return http.send(request.build(), BodyHandlers.ofInputStream());
    } catch (SSLException e) {
      throw new CommandFailure("no secure connection to " + base + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new CommandFailure(
          "no Freshet answers at " + base + "; start one with freshet up, or name one with --to",
          e);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private CommandFailure interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new CommandFailure("interrupted while waiting for " + base, cause);
  }

  private byte[] content(HttpResponse<InputStream> reply) {
    try (InputStream body = reply.body()) {
      return body.readAllBytes();
    } catch (IOException e) {
      throw new CommandFailure(base + " broke off its answer", e);
    }
  }

  private Optional<JsonNode> unlessAbsent(HttpResponse<InputStream> reply) {
    if (reply.statusCode() == 404) {
      content(reply);
      return Optional.empty();
    }
    return Optional.of(document(reply));
  }

  private JsonNode document(HttpResponse<InputStream> reply) {
    int status = reply.statusCode();
    byte[] content = content(reply);
    if (status == 204) {
      return MissingNode.getInstance();
    } else if (status == 401) {
      throw new CommandFailure(
          base
              + (token == null
                  ? " needs a token; set FRESHET_TOKEN, or name a file with --token-file"
                  : " does not accept the token"));
    }
    JsonNode document;
    try {
      document = Json.read(content, JsonNode.class);
    } catch (BadInputException e) {
      throw new CommandFailure(base + " answered " + status + ", and not as Freshet does", e);
    }
    if (status < 300) {
      return document;
    }
    String detail = document.path("detail").asText("status " + status);
    throw status == 400 || status == 409
        ? new BadInputException(detail)
        : new CommandFailure(base + ": " + detail);
  }
}
