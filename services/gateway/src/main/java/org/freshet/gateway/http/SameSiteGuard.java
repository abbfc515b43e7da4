package org.freshet.gateway.http;

import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Keeps pages of other sites away from the API. A browser lets such a page post to loopback, which
 * its Origin gives away, or point its own name at loopback, which the Host does.
 */
@Provider
@PreMatching
public final class SameSiteGuard implements ContainerRequestFilter {
  private static final String HOSTS = "freshet.gateway.hosts";

  private final List<String> hosts;

  SameSiteGuard(
      @ConfigProperty(name = HOSTS, defaultValue = "127.0.0.1,localhost,[::1]")
          List<String> hosts) {
    this.hosts = hosts.stream().map(host -> host.toLowerCase(Locale.ROOT)).toList();
  }

  @Override
  public void filter(ContainerRequestContext request) {
    String authority =
        Objects.requireNonNullElseGet(
                request.getHeaderString(HttpHeaders.HOST),
                () -> request.getUriInfo().getRequestUri().getRawAuthority())
            .toLowerCase(Locale.ROOT);
    String host = authority.replaceFirst(":\\d+$", "");
    if (!hosts.contains(host)) {
      throw new ForbiddenException("this Freshet is not called " + host + "; see " + HOSTS);
    }
    String origin = request.getHeaderString("Origin");
    if (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(authority)) {
      throw new ForbiddenException("a page from " + origin + " may not use this Freshet");
    }
  }
}
