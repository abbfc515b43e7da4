package org.freshet.gateway.session;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.regex.Pattern;
import org.freshet.access.Entrance;
import org.freshet.access.Role;
import org.freshet.access.Tokens;

/** What the gateway adds to the guard: a browser's pass, OIDC, and the pages to sign in from. */
@Singleton
final class SignIn implements Entrance {
  /** The cookie that holds a {@link Tokens#pass}. */
  static final String COOKIE = "freshet_pass";

  /** The dashboard's own files, which hold no data. */
  private static final Pattern PAGES =
      Pattern.compile("/(index\\.html|icon\\.svg)?|/(css|js|_static)(/[\\w-][\\w.-]*){1,8}");

  private static final Pattern SESSION = Pattern.compile("/api/v1/session(/oidc(/sign-out)?)?");

  /** A question that is posted only because it has a body. */
  private static final Pattern QUESTION = Pattern.compile("/api/v1/gauges/[^/;]+/risk");

  private final Provider provider;

  SignIn(Provider provider) {
    this.provider = provider;
  }

  @Override
  public boolean authenticates() {
    return provider.configured();
  }

  @Override
  public Role needed(String method, String path, Role usual) {
    return neededFor(method, path, usual);
  }

  static Role neededFor(String method, String path, Role usual) {
    if (SESSION.matcher(path).matches()
        || (usual == Role.READER && PAGES.matcher(path).matches())) {
      return Role.STRANGER;
    }
    return method.equals("POST") && QUESTION.matcher(path).matches() ? Role.READER : usual;
  }

  @Override
  public Uni<Role> identify(RoutingContext request, Tokens tokens) {
    Cookie pass = request.request().getCookie(COOKIE);
    Role role =
        pass == null || request.request().headers().contains("Authorization")
            ? Role.STRANGER
            : tokens.roleOfPass(pass.getValue(), Instant.now());
    return role == Role.STRANGER && provider.configured()
        ? provider.identify(request)
        : Uni.createFrom().item(role);
  }
}
