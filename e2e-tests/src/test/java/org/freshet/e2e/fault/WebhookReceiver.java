package org.freshet.e2e.fault;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.freshet.messages.Json;
import org.freshet.messages.live.Alert;

/** The webhook to which {@code risk-metrics} posts its alerts. */
final class WebhookReceiver implements AutoCloseable {
  /** Every delivery, in order. */
  final List<Alert> received = new CopyOnWriteArrayList<>();

  private final HttpServer server;

  WebhookReceiver() {
    try {
      server = HttpServer.create(new InetSocketAddress(Child.HOST, 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            received.add(Json.read(exchange.getRequestBody().readAllBytes(), Alert.class));
            exchange.sendResponseHeaders(204, -1);
          }
        });
    server.start();
  }

  String url() {
    return "http://" + Child.HOST + ":" + server.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
