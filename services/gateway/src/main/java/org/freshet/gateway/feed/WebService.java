package org.freshet.gateway.feed;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.freshet.formats.ServiceReply;
import org.freshet.messages.reading.Reading;
import org.freshet.statistics.BadInputException;

/**
 * An agency's service at the address that the operator gave. No request goes to any other: neither
 * by a redirect nor by a paging link. All its gauges share it, and so the pause that it asks for.
 */
final class WebService {
  /** The reply to a request for something that the service does not have. */
  private static final ServiceReply NOTHING = new ServiceReply(List.of(), 0, Optional.empty());

  private static final int MAX_REPLY_BYTES = 64 << 20;
  private static final int MAX_PAGES = 50;
  private static final Duration PAUSE_UNLESS_TOLD = Duration.ofMinutes(15);
  private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

  /** The next page's address, given the last page and the number of items so far. */
  interface Paging {
    Optional<String> next(ServiceReply page, int items);
  }

  private final String name;
  private final String base;
  private final Optional<String> key;
  private final Duration timeout;
  private final Clock clock;
  private final HttpClient http;
  private Instant notBefore = Instant.MIN;
  private String pauseReason = "";

  WebService(String name, URI base, Optional<String> key, Duration timeout, Clock clock) {
    if (base.getHost() == null || !String.valueOf(base.getScheme()).matches("https?")) {
      throw new BadInputException("the address of " + name + " must be an http or https URL");
    }
    if (key.filter(given -> !given.matches("\\p{Graph}+")).isPresent()) {
      throw new BadInputException("the key for " + name + " may hold no spaces or special letters");
    }
    this.name = name;
    this.base = base.toString().replaceFirst("/+$", "");
    this.key = key;
    this.timeout = timeout;
    this.clock = clock;
    http =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(ProxySelector.getDefault())
            .connectTimeout(timeout)
            .build();
  }

  String name() {
    return name;
  }

  /** The whole address of a path and query. */
  String address(String path) {
    return base + path;
  }

  /**
   * The readings of every page, in time order. They are handed on only together, since pages come
   * in no order and half of them would leave gaps.
   *
   * @param optional whether a 404 for the first page means that there are none
   */
  List<Reading> readings(String address, boolean optional, Paging paging)
      throws FeedFailure, InterruptedException {
    List<Reading> readings = new ArrayList<>();
    URI uri = URI.create(address);
    int items = 0;
    for (int pages = 0; pages < MAX_PAGES; pages++) {
      ServiceReply page = page(uri, optional && pages == 0);
      readings.addAll(page.readings());
      items += page.items();
      Optional<String> next = page.items() == 0 ? Optional.empty() : paging.next(page, items);
      if (next.isEmpty()) {
        readings.sort(Comparator.comparing(reading -> reading.time().start(ZoneOffset.UTC)));
        return readings;
      }
      uri = onSameHost(uri, next.get());
    }
    throw new FeedFailure(name + " sent more than " + MAX_PAGES + " pages for one request");
  }

  private URI onSameHost(URI current, String link) throws FeedFailure {
    try {
      URI next = current.resolve(new URI(link));
      if (origin(next).equals(origin(current))) {
        return next;
      }
    } catch (URISyntaxException e) {
      throw new FeedFailure(name + " gave a next page whose address is not valid", e);
    }
    throw new FeedFailure(name + " gave a next page on another host, which is not followed");
  }

  private static String origin(URI uri) {
    int usual = "https".equalsIgnoreCase(uri.getScheme()) ? 443 : 80;
    return (uri.getScheme()
            + "://"
            + uri.getHost()
            + ":"
            + (uri.getPort() < 0 ? usual : uri.getPort()))
        .toLowerCase(Locale.ROOT);
  }

  private ServiceReply page(URI uri, boolean optional) throws FeedFailure, InterruptedException {
    if (clock.instant().isBefore(notBefore)) {
      throw FeedFailure.until(notBefore, pauseReason);
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    HttpResponse<Void> reply = exchange(uri, body);
    int status = reply.statusCode();
    if (status == 204 || (status == 404 && optional)) {
      return NOTHING;
    }
    Optional<String> retryAfter = reply.headers().firstValue("Retry-After");
    if (status == 429 || (status == 503 && retryAfter.isPresent())) {
      notBefore =
          clock
              .instant()
              .truncatedTo(ChronoUnit.SECONDS)
              .plus(retryAfter.flatMap(this::pause).orElse(PAUSE_UNLESS_TOLD));
      pauseReason =
          name
              + (status == 429 ? " has had too many requests" : " is busy")
              + ", and asks for a pause";
      throw FeedFailure.until(notBefore, pauseReason);
    }
    if (status != 200) {
      throw new FeedFailure(name + " answered " + status + advice(status));
    }
    try {
      return ServiceReply.read(
          new ByteArrayInputStream(body.toByteArray()), "the reply of " + name);
    } catch (BadInputException e) {
      throw new FeedFailure(String.valueOf(e.getMessage()), e);
    }
  }

  private String advice(int status) {
    if (status / 100 == 3) {
      return ", a redirect, which is not followed; check the configured address";
    }
    if ((status == 401 || status == 403) && key.isPresent()) {
      return "; check the configured key";
    }
    return status == 404 ? "; check the station and the configured address" : "";
  }

  /** Retry-After is a number of seconds or a date. One second more makes up for rounding. */
  private Optional<Duration> pause(String retryAfter) {
    try {
      Duration asked =
          retryAfter.matches("\\d{1,12}")
              ? Duration.ofSeconds(Long.parseLong(retryAfter))
              : Duration.between(
                  clock.instant(),
                  ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME));
      long seconds = Math.max(0, Math.min(asked.toSeconds(), LONGEST_PAUSE.toSeconds()));
      return Optional.of(Duration.ofSeconds(seconds + 1));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** The time limit covers the body too, which that of the request does not. */
  private HttpResponse<Void> exchange(URI uri, ByteArrayOutputStream body)
      throws FeedFailure, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri)
            .header("Accept-Encoding", "gzip")
            .header("User-Agent", "Freshet");
    key.ifPresent(value -> request.header("X-Api-Key", value));
    CompletableFuture<HttpResponse<Void>> reply =
        http.sendAsync(
            request.build(),
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                chunk -> chunk.ifPresent(bytes -> append(body, bytes))));
    try {
      return reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new FeedFailure(name + " did not answer within " + timeout.toSeconds() + " s", e);
    } catch (ExecutionException e) {
      throw new FeedFailure(
          name
              + (body.size() > MAX_REPLY_BYTES
                  ? " sent a page of more than 64 MiB"
                  : " could not be reached, or broke off its reply"),
          e);
    } finally {
      reply.cancel(true);
    }
  }

  private static void append(ByteArrayOutputStream body, byte[] bytes) {
    body.writeBytes(bytes);
    if (body.size() > MAX_REPLY_BYTES) {
      throw new UncheckedIOException(new IOException("the reply is too long"));
    }
  }
}
