package org.freshet.gateway.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.freshet.access.Guard;
import org.freshet.access.Refusal;

/**
 * Keeps pages of other sites away. A browser lets such a page post to loopback, which its Origin
 * gives away, or point its own name at loopback, which the Host does.
 */
@Singleton
final class SameSiteGuard {
  private static final String HOSTS = "freshet.gateway.hosts";

  /** The names that this Freshet has; none if any will do. */
  private final List<String> hosts;

  /** With authentication a false name gains nothing, for no browser sends a cookie to it. */
  SameSiteGuard(
      @ConfigProperty(name = HOSTS) Optional<List<String>> named,
      @ConfigProperty(name = "quarkus.http.host") String listening,
      Guard guard) {
    List<String> own = List.of("127.0.0.1", "localhost", "[::1]", listening);
    this.hosts =
        named.orElse(guard.authenticates() ? List.of() : own).stream()
            .map(host -> host.toLowerCase(Locale.ROOT))
            .toList();
  }

  void install(@Observes Filters filters) {
    filters.register(this::check, Guard.PRIORITY + 1);
  }

  private void check(RoutingContext request) {
    HostAndPort to = request.request().authority();
    if (Guard.isHealth(request.normalizedPath())) {
      request.next();
    } else if (to == null) {
      new Refusal(400, "the request names no Host").send(request);
    } else {
      refusal(hosts, to, request.request().headers())
          .ifPresentOrElse(reason -> new Refusal(403, reason).send(request), request::next);
    }
  }

  static Optional<String> refusal(List<String> hosts, HostAndPort to, MultiMap headers) {
    String host = to.host().toLowerCase(Locale.ROOT);
    if (!hosts.isEmpty() && !hosts.contains(host)) {
      return Optional.of("this Freshet is not called " + host + "; see " + HOSTS);
    }
    String origin = headers.get("Origin");
    if (origin != null && !isOwn(origin.toLowerCase(Locale.ROOT), host, to.port())) {
      return Optional.of("a page from " + origin + " may not use this Freshet");
    }
    // An image or a script has no Origin. Only following a link is left to other sites.
    String site = headers.get("Sec-Fetch-Site");
    if (site != null
        && site.endsWith("-site")
        && !"document".equals(headers.get("Sec-Fetch-Dest"))) {
      return Optional.of("a page from another site may not use this Freshet");
    }
    return Optional.empty();
  }

  /** The scheme is not compared, since a proxy may have ended TLS. */
  private static boolean isOwn(String origin, String host, int port) {
    return origin.equals("http://" + host + (port < 0 || port == 80 ? "" : ":" + port))
        || origin.equals("https://" + host + (port < 0 || port == 443 ? "" : ":" + port));
  }
}
