package org.freshet.gateway.feed;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A server on loopback that gives the replies that a test has queued, and keeps the requests. */
final class ReplayServer implements AutoCloseable {
  interface Reply {
    void send(HttpExchange exchange) throws IOException;
  }

  final List<String> requests = new CopyOnWriteArrayList<>();
  final List<String> keys = new CopyOnWriteArrayList<>();

  private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
  private final HttpServer server;

  ReplayServer() {
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext(
        "/",
        exchange -> {
          requests.add(
              URLDecoder.decode(exchange.getRequestURI().toString(), StandardCharsets.UTF_8));
          keys.add(String.valueOf(exchange.getRequestHeaders().getFirst("X-Api-Key")));
          Objects.requireNonNullElse(replies.poll(), reply(500, "")).send(exchange);
        });
    server.start();
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/api");
  }

  void then(Reply reply) {
    replies.add(reply);
  }

  void then(String... bodies) {
    Stream.of(bodies).forEach(body -> then(reply(200, body)));
  }

  static Reply reply(int status, String body, String... header) {
    return exchange -> {
      if (header.length > 0) {
        exchange.getResponseHeaders().add(header[0], header[1]);
      }
      // On a connection that is kept open, each reply waits some 40 ms for an acknowledgement.
      exchange.getResponseHeaders().add("Connection", "close");
      byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
      exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
      exchange.getResponseBody().write(bytes);
      exchange.close();
    };
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
