package org.freshet.gateway.session;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.security.AuthenticationException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.AuthenticationRedirectException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.Config;
import org.freshet.access.Exposure;
import org.freshet.access.Refusal;
import org.freshet.access.Role;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The OIDC provider, if one is configured. Quarkus speaks the protocol and keeps the session. */
@Singleton
final class Provider implements TenantConfigResolver {
  private static final Logger LOG = Logger.getLogger(Provider.class);
  private static final String SIGN_IN = "/api/v1/session/oidc";
  private static final String NAME = Provider.class.getName();

  private final boolean configured;
  private final String readRole;
  private final String writeRole;
  private final String cookiePath;

  Provider(Config config) {
    configured =
        config.getOptionalValue(Exposure.OIDC_PROVIDER, String.class).isPresent()
            && config.getOptionalValue("quarkus.oidc.tenant-enabled", Boolean.class).orElse(true);
    readRole = config.getValue("freshet.auth.read-role", String.class);
    writeRole = config.getValue("freshet.auth.write-role", String.class);
    cookiePath =
        config
            .getOptionalValue("quarkus.oidc.authentication.cookie-path", String.class)
            .orElse("/");
  }

  /** Chooses nothing. Where there is a resolver, Quarkus takes a missing address to mean "off". */
  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
    return Uni.createFrom().nullItem();
  }

  boolean configured() {
    return configured;
  }

  /** The role of the access token or session that a request shows. It never redirects. */
  Uni<Role> identify(RoutingContext request) {
    return authenticator(request)
        .attemptAuthentication(request)
        .map(identity -> roleOf(identity, request))
        .onFailure(AuthenticationException.class::isInstance)
        .recoverWithItem(Role.STRANGER);
  }

  /** The name of the caller, if it was the provider that identified them. */
  static Optional<String> user(RoutingContext request) {
    return Optional.ofNullable(request.get(NAME));
  }

  /** The two addresses to which a browser goes, and from which it comes back to the dashboard. */
  void addRoutes(@Observes Router router) {
    if (configured) {
      router.get(SIGN_IN).handler(this::signIn);
      router.get(SIGN_IN + "/sign-out").handler(this::signOut);
    }
  }

  private void signIn(RoutingContext request) {
    visit(
        request,
        signedIn -> {
          if (signedIn) {
            redirect(request, "../../../");
          } else {
            var unused =
                authenticator(request)
                    .sendChallenge(request)
                    .subscribe()
                    .with(sent -> end(request), failure -> fail(request, failure));
          }
        });
  }

  /** Where this is {@code quarkus.oidc.logout.path}, Quarkus redirects to the provider instead. */
  private void signOut(RoutingContext request) {
    for (Cookie cookie : List.copyOf(request.request().cookies())) {
      if (cookie.getName().startsWith("q_session")) {
        request.addHeadersEndHandler(
            end ->
                request
                    .response()
                    .addCookie(
                        Cookie.cookie(cookie.getName(), "").setPath(cookiePath).setMaxAge(0)));
      }
    }
    visit(request, signedIn -> redirect(request, "../../../../"));
  }

  /** Lets Quarkus take its step of the code flow, and goes on unless that was a redirect. */
  private static void visit(RoutingContext request, Consumer<Boolean> next) {
    var unused =
        authenticator(request)
            .attemptAuthentication(request)
            .onFailure(AuthenticationFailedException.class)
            .recoverWithNull()
            .subscribe()
            .with(identity -> next.accept(identity != null), failure -> fail(request, failure));
  }

  private static void fail(RoutingContext request, Throwable failure) {
    if (failure instanceof AuthenticationRedirectException redirect) {
      redirect(request, redirect.getRedirectUri());
    } else if (failure instanceof AuthenticationException) {
      new Refusal(401, "the provider did not sign you in; go back and try again").send(request);
    } else {
      LOG.warnf("Signing in failed: %s", failure.getClass().getName());
      new Refusal(503, "the identity provider does not answer").send(request);
    }
  }

  private Role roleOf(@Nullable SecurityIdentity identity, RoutingContext request) {
    if (identity == null || identity.isAnonymous()) {
      return Role.STRANGER;
    }
    request.put(NAME, Optional.ofNullable(identity.getPrincipal().getName()).orElse(""));
    if (identity.hasRole(writeRole)) {
      return Role.WRITER;
    }
    return identity.hasRole(readRole) ? Role.READER : Role.GUEST;
  }

  private static HttpAuthenticator authenticator(RoutingContext request) {
    return request.get(HttpAuthenticator.class.getName());
  }

  private static void redirect(RoutingContext request, String location) {
    request.response().setStatusCode(302).putHeader("Location", location);
    end(request);
  }

  private static void end(RoutingContext request) {
    if (!request.response().ended()) {
      request.response().putHeader("Cache-Control", "no-store").end();
    }
  }
}
