package org.freshet.gateway.view;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A small part of each message of a table, worked out when first asked for.
 *
 * @param <S> the part
 */
public final class Digest<S> {
  private final Map<String, S> known = new ConcurrentHashMap<>();
  private final Function<String, Optional<S>> source;

  Digest(Function<String, Optional<S>> source) {
    this.source = source;
  }

  public Optional<S> get(String key) {
    return Optional.ofNullable(known.computeIfAbsent(key, k -> source.apply(k).orElse(null)));
  }

  /** Called after the store has changed. It waits for a reader that may hold the old value. */
  void forget(String key) {
    known.remove(key);
  }
}
