package org.freshet.access;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/** Why a request is turned away before it reaches its route. */
public record Refusal(int status, String detail) {
  public static final String MEDIA_TYPE = "application/problem+json";

  /** The refusal, if any, of a caller with one role who asks for what needs another. */
  public static Optional<Refusal> of(Role held, Role needed) {
    if (held.includes(needed)) {
      return Optional.empty();
    }
    return Optional.of(
        switch (held) {
          case STRANGER ->
              new Refusal(401, "this needs a valid token, sent as Authorization: Bearer TOKEN");
          case GUEST -> new Refusal(403, "your account has no role in this Freshet");
          case READER, WRITER ->
              new Refusal(403, "you may only read; this needs a write token or the writing role");
        });
  }

  /** Answers with an RFC 9457 problem document. */
  public void send(RoutingContext request) {
    HttpServerResponse response = request.response();
    if (status == 401) {
      response.putHeader("WWW-Authenticate", "Bearer realm=\"Freshet\"");
    } else if (status == 429 || status == 503) {
      response.putHeader("Retry-After", "1");
    }
    JsonObject problem =
        new JsonObject()
            .put("type", "about:blank")
            .put("title", HttpResponseStatus.valueOf(status).reasonPhrase())
            .put("status", status)
            .put("detail", detail);
    response.setStatusCode(status).putHeader("Content-Type", MEDIA_TYPE).end(problem.toBuffer());
  }
}
