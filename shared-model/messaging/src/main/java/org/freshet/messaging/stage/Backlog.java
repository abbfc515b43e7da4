package org.freshet.messaging.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/**
 * The records that wait for a stage, gauge by gauge. A gauge keeps its place in the queue when more
 * arrives for it, so a busy gauge neither starves the others nor is starved.
 */
final class Backlog {
  private final long capacityBytes;
  private final Map<String, Deque<Delivery>> waiting = new LinkedHashMap<>();
  private long bytes;
  private CompletableFuture<Void> room = CompletableFuture.completedFuture(null);

  Backlog(long capacityBytes) {
    this.capacityBytes = capacityBytes;
  }

  /** Adds a record. The result completes when there is room for another. */
  synchronized CompletionStage<Void> add(Delivery delivery) {
    waiting.computeIfAbsent(String.valueOf(delivery.key), key -> new ArrayDeque<>()).add(delivery);
    bytes += delivery.size();
    if (bytes > capacityBytes && room.isDone()) {
      room = new CompletableFuture<>();
    }
    notifyAll();
    return room;
  }

  /** All that waits for the gauge whose turn it is, oldest first. Blocks while there is nothing. */
  synchronized List<Delivery> take() throws InterruptedException {
    while (waiting.isEmpty()) {
      wait();
    }
    var gauges = waiting.values().iterator();
    List<Delivery> taken = new ArrayList<>(gauges.next());
    gauges.remove();
    bytes -= taken.stream().mapToLong(Delivery::size).sum();
    if (bytes <= capacityBytes) {
      room.complete(null);
    }
    return taken;
  }

  synchronized int gauges() {
    return waiting.size();
  }
}
