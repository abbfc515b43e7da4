package org.freshet.gateway.limit;

import java.util.HashMap;
import java.util.Map;

/** Counts each client's requests in the running second. Nothing is kept of earlier seconds. */
final class RequestRate {
  private final int most;
  private Map<String, Integer> counts = new HashMap<>();
  private long second;

  RequestRate(int most) {
    this.most = most;
  }

  synchronized boolean admits(String client, long now) {
    if (now != second) {
      second = now;
      counts = new HashMap<>();
    }
    return counts.merge(client, 1, Integer::sum) <= most;
  }
}
