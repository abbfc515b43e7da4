package org.freshet.gateway.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.ForbiddenException;
import org.freshet.access.Guard;
import org.freshet.access.Refusal;
import org.freshet.access.Role;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds {@link WritersOnly}, on the route that was matched however its path was spelt. */
public final class WritersOnlyFilter {
  @WritersOnly
  @ServerRequestFilter
  public void check(RoutingContext request) {
    Refusal refusal = Refusal.of(Guard.roleOf(request), Role.WRITER).orElse(null);
    if (refusal != null) {
      throw new ForbiddenException(refusal.detail());
    }
  }
}
