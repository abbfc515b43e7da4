package org.freshet.e2e.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.freshet.e2e.Launch;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;
import org.freshet.messages.Json;

/**
 * A Freshet on loopback with tokens, OIDC, low limits and a container's heap. Every kind of secret
 * is planted in its settings, each with the word {@link #PLANTED} in it.
 */
final class GuardedFreshet implements AutoCloseable {
  static final String PLANTED = "planted";
  static final String READ = "planted-read-token-0123";
  static final String WRITE = "planted-write-token-0123";

  /** A gauge that is assessed from the start. */
  static final String GAUGE = "/gauges/weir";

  private static final int YEARS = 15;
  static final int MOST_GAUGES = 8;
  static final int MOST_STREAMS = 4;

  final MockProvider provider = new MockProvider();
  final Path data = Launch.scratch();
  final Path writeTokenFile = Files.writeString(Launch.scratch().resolve("write"), WRITE + "\n");
  final RunningFreshet freshet;

  /** The headers and body of every answer so far. */
  final List<String> replies = new CopyOnWriteArrayList<>();

  GuardedFreshet() throws IOException, GeneralSecurityException {
    Map<String, String> settings = new HashMap<>();
    // Kafka is made to log more than it does by default.
    settings.put(
        "JAVA_OPTS",
        "-Xmx512m -XX:+ExitOnOutOfMemoryError -Dlogging.initial-configurator.min-level=800"
            + " -Dquarkus.log.category.\"org.apache.kafka\".level=INFO");
    settings.put("FRESHET_AUTH_READ_TOKENS", "planted-older-token-0123," + READ);
    settings.put("FRESHET_AUTH_WRITE_TOKENS_FILE", writeTokenFile.toString());
    settings.put("QUARKUS_OIDC_AUTH_SERVER_URL", provider.url());
    settings.put("QUARKUS_OIDC_CLIENT_ID", MockProvider.CLIENT);
    settings.put("QUARKUS_OIDC_CREDENTIALS_SECRET", MockProvider.SECRET);
    settings.put("QUARKUS_OIDC_TOKEN_AUDIENCE", MockProvider.CLIENT);
    settings.put("FRESHET_WEBHOOKS_URLS", provider.url() + "/hook/planted-path?key=planted-query");
    settings.put("FRESHET_FEEDS_USGS_URL", provider.url() + "/usgs");
    settings.put("FRESHET_FEEDS_ENGLAND_URL", provider.url() + "/england");
    settings.put("FRESHET_FEEDS_USGS_KEY", "planted-feed-key");
    settings.put(
        "KAFKA_SASL_JAAS_CONFIG",
        "org.apache.kafka.common.security.plain.PlainLoginModule required"
            + " username=\"freshet\" password=\"planted-sasl\";");
    settings.put("KAFKA_SSL_KEY_PASSWORD", "planted-key-password");
    settings.put("KAFKA_SSL_KEYSTORE_KEY", "planted-private-key");
    settings.put("FRESHET_LIMITS_GAUGES", "" + MOST_GAUGES);
    settings.put("FRESHET_LIMITS_BASINS", "0");
    settings.put("FRESHET_LIMITS_STREAMS", "" + MOST_STREAMS);
    settings.put("FRESHET_LIMITS_DAYS_AHEAD", "31");
    freshet =
        RunningFreshet.start(
            Launch.ROOT.resolve("freshet"), Launch.startingQuickly(settings), "up", data);
    write("PUT", GAUGE, Map.of("margins", List.of("lognormal"), "copula", "gumbel"));
    write("POST", GAUGE + "/readings", SyntheticRecord.of(YEARS, 3));
  }

  /** A request with a token; an empty one is left out. */
  HttpResponse<String> request(String token, String method, String path, String body) {
    HttpResponse<String> reply =
        token.isEmpty()
            ? freshet.request(method, path, body)
            : freshet.request(method, path, body, "Authorization", "Bearer " + token);
    replies.add(reply.headers().map() + reply.body());
    return reply;
  }

  int status(String token, String method, String path) {
    return request(token, method, path, method.equals("GET") ? "" : "{}").statusCode();
  }

  JsonNode write(String method, String path, Object body) {
    HttpResponse<String> reply = request(WRITE, method, path, Json.pretty(body));
    assertThat(reply.statusCode()).as(reply::body).isBetween(200, 202);
    return RunningFreshet.document(reply);
  }

  /** The detail of the problem document that a writer's request must get. */
  String problem(int status, String method, String path, String body) {
    HttpResponse<String> reply = request(WRITE, method, path, body);
    assertThat(reply.statusCode()).as(reply::body).isEqualTo(status);
    assertThat(reply.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    return RunningFreshet.document(reply).get("detail").asText();
  }

  void awaitAssessment() {
    RunningFreshet.patiently().until(() -> status(READ, "GET", GAUGE + "/assessment") == 200);
  }

  @Override
  public void close() {
    freshet.close();
    provider.close();
  }
}
