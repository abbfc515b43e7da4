package org.freshet.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Stands before every route of a service, and lets through only those who may use it. */
@Singleton
public final class Guard {
  /** Among Quarkus's filters, the highest first: after its own security handlers are set up. */
  public static final int PRIORITY = 90;

  private static final Logger LOG = Logger.getLogger(Guard.class);
  private static final Pattern HEALTH = Pattern.compile("/q/health(/(ready|live|started))?/?");
  private static final String BEARER = "Bearer ";
  private static final long LINGER_MILLIS = 10_000;

  private final Tokens tokens;
  private final @Nullable Entrance entrance;
  private final String host;

  Guard(Config config, Instance<Entrance> entrance) {
    this.tokens = Tokens.from(config);
    this.entrance = entrance.isUnsatisfied() ? null : entrance.get();
    this.host = config.getOptionalValue("quarkus.http.host", String.class).orElse("0.0.0.0");
  }

  /** Whether callers must show who they are. If not, the service is on loopback. */
  public boolean authenticates() {
    return !tokens.isEmpty() || (entrance != null && entrance.authenticates());
  }

  public Tokens tokens() {
    return tokens;
  }

  /** The role with which a request was let through. On an open path it is not looked into. */
  public static Role roleOf(RoutingContext request) {
    return Objects.requireNonNullElse(request.get(Role.class.getName()), Role.STRANGER);
  }

  /** Whether a path is one that probes ask, under any name and without a token. */
  public static boolean isHealth(String path) {
    return HEALTH.matcher(path).matches();
  }

  /** The token in an {@code Authorization} header. */
  public static Optional<String> bearer(@Nullable String authorization) {
    return Optional.ofNullable(authorization)
        .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .map(header -> header.substring(BEARER.length()).strip());
  }

  /** Finds out who sent a request. It fails if an identity provider cannot be asked. */
  public Uni<Role> identify(RoutingContext request) {
    Role role =
        authenticates()
            ? bearer(request.request().getHeader("Authorization"))
                .map(tokens::roleOf)
                .orElse(Role.STRANGER)
            : Role.WRITER;
    return role == Role.STRANGER && entrance != null
        ? entrance.identify(request, tokens)
        : Uni.createFrom().item(role);
  }

  /** Whatever is not known to be harmless needs a role, so that a new route is closed. */
  static Role needed(String method, String path) {
    if (!method.equals("GET") && !method.equals("HEAD")) {
      return Role.WRITER;
    }
    return isHealth(path) ? Role.STRANGER : Role.READER;
  }

  /** Quarkus collects its filters before it opens a port or tells a bean that it has started. */
  void install(@Observes Filters filters) {
    Exposure.check(host, authenticates());
    filters.register(Guard::discardUnreadBody, Integer.MAX_VALUE);
    filters.register(this::admit, PRIORITY);
  }

  private void admit(RoutingContext request) {
    String method = request.request().method().name();
    String path = request.normalizedPath();
    Role usual = needed(method, path);
    Role needed = entrance == null ? usual : entrance.needed(method, path, usual);
    if (needed == Role.STRANGER) {
      request.next();
      return;
    }
    var unused =
        identify(request)
            .subscribe()
            .with(
                role -> {
                  request.put(Role.class.getName(), role);
                  Refusal.of(role, needed).ifPresentOrElse(no -> no.send(request), request::next);
                },
                failure -> {
                  // The failure's own words may hold what the caller showed.
                  LOG.warnf("A caller could not be identified: %s", failure.getClass().getName());
                  new Refusal(503, "the identity provider does not answer").send(request);
                });
  }

  /**
   * Many clients read no answer until they have sent the whole body. So after an early answer the
   * rest is thrown away as it comes, and one who still sends after some seconds is cut off.
   */
  private static void discardUnreadBody(RoutingContext context) {
    HttpServerRequest request = context.request();
    context.addEndHandler(
        answered -> {
          if (!request.isEnded()) {
            long timer = context.vertx().setTimer(LINGER_MILLIS, late -> cutOff(request));
            request.handler(ignored -> {}).endHandler(end -> context.vertx().cancelTimer(timer));
            request.resume();
          }
        });
    context.next();
  }

  private static void cutOff(HttpServerRequest request) {
    if (request.isEnded()) {
      return;
    }
    if (request.version() == HttpVersion.HTTP_2) {
      request.response().reset();
    } else {
      request.connection().close();
    }
  }
}
