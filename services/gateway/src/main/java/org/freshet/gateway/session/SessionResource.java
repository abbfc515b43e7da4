package org.freshet.gateway.session;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.access.Guard;
import org.freshet.access.Role;
import org.freshet.gateway.view.Unavailable;
import org.jspecify.annotations.Nullable;

/** A browser's session. Its cookie also serves what can send no header: streams and downloads. */
@Path("/api/v1/session")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Session")
public final class SessionResource {
  /**
   * Who the caller is.
   *
   * @param role {@code stranger}, {@code guest}, {@code reader} or {@code writer}
   * @param user the name that an OIDC provider gave, or null
   * @param methods the ways to sign in, of {@code token} and {@code oidc}; none if all may write
   */
  public record Session(String role, @Nullable String user, List<String> methods) {}

  private final Guard guard;
  private final Provider provider;
  private final Duration length;

  SessionResource(
      Guard guard,
      Provider provider,
      @ConfigProperty(name = "freshet.auth.session-length") Duration length) {
    this.guard = guard;
    this.provider = provider;
    this.length = length;
  }

  @GET
  @Operation(summary = "The caller's role, and the ways to sign in; open to all")
  public Uni<Session> get(RoutingContext request) {
    return guard
        .identify(request)
        .map(role -> session(role, request))
        .onFailure()
        .transform(failure -> new Unavailable("the identity provider does not answer"));
  }

  @POST
  @Operation(summary = "Exchange the bearer token of this request for a cookie")
  public Session signIn(RoutingContext request) {
    String token = Guard.bearer(request.request().getHeader("Authorization")).orElse("");
    Role role = guard.tokens().roleOf(token);
    if (role == Role.STRANGER) {
      throw new NotAuthorizedException("this Freshet has no such token", "Bearer", new Object[0]);
    }
    keep(request, guard.tokens().pass(token, Instant.now().plus(length)), length);
    return session(role, request);
  }

  @DELETE
  @Operation(summary = "Remove that cookie")
  public void signOut(RoutingContext request) {
    keep(request, "", Duration.ZERO);
  }

  /** The Origin shows TLS also where a proxy has ended it and does not say so. */
  private static void keep(RoutingContext request, String pass, Duration life) {
    boolean tls =
        "https".equals(request.request().scheme())
            || String.valueOf(request.request().getHeader("Origin")).startsWith("https:");
    request
        .response()
        .addCookie(
            Cookie.cookie(SignIn.COOKIE, pass)
                .setPath("/")
                .setMaxAge(life.toSeconds())
                .setHttpOnly(true)
                .setSecure(tls)
                .setSameSite(CookieSameSite.STRICT));
  }

  private Session session(Role role, RoutingContext request) {
    List<String> methods = new ArrayList<>();
    if (!guard.tokens().isEmpty()) {
      methods.add("token");
    }
    if (provider.configured()) {
      methods.add("oidc");
    }
    return new Session(
        role.name().toLowerCase(Locale.ROOT), Provider.user(request).orElse(null), methods);
  }
}
