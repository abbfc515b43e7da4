package org.freshet.gateway.view;

import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.Provider;

/** Without Kafka a write cannot be kept, and a read would pass the last view off as current. */
@Provider
public final class OutageGuard implements ContainerRequestFilter {
  private final Instance<View> view;

  /** A filter is made before the configuration that the view needs has been read. */
  OutageGuard(Instance<View> view) {
    this.view = view;
  }

  @Override
  public void filter(ContainerRequestContext request) {
    String path = request.getUriInfo().getPath();
    if ((path.startsWith("/api/v1/") || path.startsWith("/dashboard/"))
        && !view.get().connected()) {
      throw new Unavailable("Kafka does not answer, so Freshet can neither keep nor show data");
    }
  }
}
