package org.freshet.riskmetrics.live;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.freshet.messages.Fingerprint;
import org.freshet.messages.Json;
import org.freshet.messages.live.Alert;
import org.freshet.statistics.BadInputException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Posts alerts to the operator's addresses. An address may hold a secret, so none is logged. */
@Singleton
final class Webhooks {
  private static final Logger LOG = Logger.getLogger(Webhooks.class);

  /** What became of an attempt. */
  enum Outcome {
    DELIVERED,
    /** The receiver is away or busy, so another attempt may succeed. */
    FAILED,
    /** The receiver will not take this alert. */
    REFUSED,
    /** The alert grew too old while attempts failed. */
    EXPIRED
  }

  private final WebhookSettings settings;
  private final Map<Outcome, Counter> attempts = new EnumMap<>(Outcome.class);
  private final Map<String, URI> addresses = new LinkedHashMap<>();
  private @Nullable HttpClient client;

  Webhooks(WebhookSettings settings, MeterRegistry meters) {
    if (settings.timeout().compareTo(Duration.ZERO) <= 0) {
      throw new BadInputException(
          "freshet.webhooks.timeout: found " + settings.timeout() + ", expected a time above zero");
    }
    this.settings = settings;
    // A counter that first appears at 1 shows no increase, so the first lost alert would go unseen.
    for (Outcome outcome : Outcome.values()) {
      attempts.put(
          outcome,
          meters.counter(
              "freshet.webhook.attempts", "outcome", outcome.name().toLowerCase(Locale.ROOT)));
    }
    for (String url : settings.urls().orElse(List.of())) {
      addresses.put(Fingerprint.of(url), address(url.strip(), addresses.size() + 1));
    }
  }

  private static URI address(String url, int number) {
    String refusal =
        "freshet.webhooks.urls: address "
            + number
            + " is not an http or https URL without a user name";
    try {
      URI address = new URI(url);
      if (address.getHost() == null
          || address.getUserInfo() != null
          || !url.matches("(?i)https?:.*")) {
        throw new BadInputException(refusal);
      }
      return address;
    } catch (URISyntaxException e) {
      throw new BadInputException(refusal + ": " + e.getReason());
    }
  }

  /** A name for each webhook, which outlasts a change to the list and gives nothing away. */
  Set<String> ids() {
    return addresses.keySet();
  }

  boolean hasExpired(Alert alert, Instant now) {
    return Duration.between(alert.issued(), now).compareTo(settings.giveUpAfter()) > 0;
  }

  /** Starts one attempt, which ends within the time-out. A redirect is not followed. */
  CompletableFuture<Outcome> post(String id, Alert alert) {
    HttpRequest request =
        HttpRequest.newBuilder(addresses.get(id))
            .timeout(settings.timeout())
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofByteArray(Json.write(alert)))
            .build();
    return client()
        .sendAsync(request, HttpResponse.BodyHandlers.ofInputStream())
        .thenApply(Webhooks::outcome)
        .exceptionally(failure -> Outcome.FAILED);
  }

  /** The status says it all. The body is left unread, since it could be endless. */
  private static Outcome outcome(HttpResponse<InputStream> response) {
    try {
      response.body().close();
    } catch (IOException e) {
      LOG.debug("a webhook's reply could not be closed", e);
    }
    int status = response.statusCode();
    if (status / 100 == 2) {
      return Outcome.DELIVERED;
    }
    return status >= 500 || status == 408 || status == 429 ? Outcome.FAILED : Outcome.REFUSED;
  }

  /** Counts an outcome, and logs one by which an alert is lost to a webhook. */
  void note(String id, Alert alert, Outcome outcome) {
    requireNonNull(attempts.get(outcome)).increment();
    if (outcome == Outcome.REFUSED || outcome == Outcome.EXPIRED) {
      int number = List.copyOf(ids()).indexOf(id) + 1;
      LOG.warnf("alert %s did not reach webhook %d: %s", alert.id(), number, outcome);
    }
  }

  private synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .connectTimeout(settings.timeout())
              .build();
    }
    return client;
  }
}
