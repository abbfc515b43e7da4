package org.freshet.access;

import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;

/** What a service that people use adds to the guard. A service without this bean has no more. */
public interface Entrance {
  /** Whether it authenticates callers even where no token is configured. */
  boolean authenticates();

  /** The role that a request needs, given the one that its method and path would usually need. */
  Role needed(String method, String path, Role usual);

  /** The role of a caller who showed none of the configured tokens. */
  Uni<Role> identify(RoutingContext request, Tokens tokens);
}
