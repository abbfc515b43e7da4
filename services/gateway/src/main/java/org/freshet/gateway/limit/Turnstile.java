package org.freshet.gateway.limit;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import org.freshet.access.Guard;
import org.freshet.access.Refusal;

/** Turns away, from its headers alone, a request that comes too often or is too large. */
@Singleton
final class Turnstile {
  private final int perSecond;
  private final long largestImport;
  private final RequestRate rate;

  Turnstile(Limits limits) {
    this.perSecond = limits.requestsPerSecond();
    this.largestImport = (long) limits.importGigabytes() << 30;
    this.rate = new RequestRate(perSecond);
  }

  /** Before the guard, so that guessing at tokens counts too. */
  void install(@Observes Filters filters) {
    filters.register(this::check, Guard.PRIORITY + 2);
  }

  private void check(RoutingContext request) {
    SocketAddress from = request.request().remoteAddress();
    String client = from == null ? "" : String.valueOf(from.host());
    String length = request.request().getHeader("Content-Length");
    long largest = request.normalizedPath().equals("/api/v1/import") ? largestImport : Body.LARGEST;
    if (!rate.admits(client, TimeUnit.NANOSECONDS.toSeconds(System.nanoTime()))
        && !Guard.isHealth(request.normalizedPath())) {
      new Refusal(
              429,
              "more than "
                  + perSecond
                  + " requests a second from one address; send readings in batches, or see"
                  + " freshet.limits.requests-per-second")
          .send(request);
    } else if (length != null && Long.parseLong(length.strip()) > largest) {
      new Refusal(413, Body.tooLarge(largest)).send(request);
    } else {
      request.next();
    }
  }
}
