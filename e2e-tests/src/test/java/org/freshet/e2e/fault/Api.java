package org.freshet.e2e.fault;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import org.freshet.messages.Json;

/** The HTTP port of a service, which may not be running. */
record Api(int port, String token) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** An answer; the status is {@link #NONE} if the connection failed. */
  record Reply(int status, String body, Duration took) {
    static final int NONE = 0;

    boolean ok() {
      return status / 100 == 2;
    }

    JsonNode json() {
      return Json.read(body.getBytes(UTF_8), JsonNode.class);
    }
  }

  Reply get(String path) {
    return request("GET", path, BodyPublishers.noBody());
  }

  Reply send(String method, String path, Object body) {
    return request(method, path, BodyPublishers.ofByteArray(Json.write(body)));
  }

  private Reply request(String method, String path, BodyPublisher body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://" + Child.HOST + ":" + port + path))
            .header("Authorization", "Bearer " + token)
            .timeout(Duration.ofMinutes(1))
            .method(method, body)
            .build();
    long start = System.nanoTime();
    try {
      HttpResponse<String> reply = HTTP.send(request, BodyHandlers.ofString());
      return new Reply(reply.statusCode(), reply.body(), since(start));
    } catch (IOException e) {
      return new Reply(Reply.NONE, e.toString(), since(start));
    } catch (InterruptedException e) {
      throw new IllegalStateException("interrupted", e);
    }
  }

  private static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
