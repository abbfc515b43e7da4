package org.freshet.gateway.http;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.core.Response.StatusType;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Objects;
import org.freshet.access.Refusal;
import org.freshet.gateway.view.Unavailable;
import org.freshet.statistics.BadInputException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Turns every failure into an RFC 9457 problem document. */
@Provider
public final class Problems implements ExceptionMapper<Exception> {
  static final String MEDIA_TYPE = Refusal.MEDIA_TYPE;

  private static final int DETAIL_END = 1_000;
  private static final Logger LOG = Logger.getLogger(Problems.class);

  record ProblemDocument(String type, String title, int status, String detail) {}

  @Override
  public Response toResponse(Exception failure) {
    if (failure instanceof BadInputException) {
      return reply(Status.BAD_REQUEST, failure.getMessage()).build();
    }
    if (failure instanceof Unavailable) {
      return reply(Status.SERVICE_UNAVAILABLE, failure.getMessage())
          .header("Retry-After", 5)
          .build();
    }
    if (failure instanceof WebApplicationException web) {
      return reply(web.getResponse().getStatusInfo(), failure.getMessage())
          .header("WWW-Authenticate", web.getResponse().getHeaderString("WWW-Authenticate"))
          .build();
    }
    LOG.error("a request failed", failure);
    return reply(Status.INTERNAL_SERVER_ERROR, "a fault in Freshet; its log has the cause").build();
  }

  private static Response.ResponseBuilder reply(StatusType status, @Nullable String detail) {
    String title = status.getReasonPhrase();
    return Response.status(status)
        .type(MEDIA_TYPE)
        .entity(
            new ProblemDocument(
                "about:blank",
                title,
                status.getStatusCode(),
                shortened(Objects.requireNonNullElse(detail, title))));
  }

  /** A refusal may quote its input, of any length. Both ends say something. */
  private static String shortened(String detail) {
    return detail.length() <= 2 * DETAIL_END
        ? detail
        : detail.substring(0, DETAIL_END) + "…" + detail.substring(detail.length() - DETAIL_END);
  }
}
