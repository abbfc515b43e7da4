package org.freshet.gateway.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.jboss.logging.Logger;

/**
 * The last readable message of each key of a topic. The messages stay on disk, and only their keys
 * are in memory.
 *
 * @param <T> the topic's message
 */
public final class Table<T> {
  private static final Logger LOG = Logger.getLogger(Table.class);

  private final Topic topic;
  private final Class<T> type;
  private final Function<String, Optional<byte[]>> store;
  private final ConcurrentSkipListSet<String> keys = new ConcurrentSkipListSet<>();
  private final Set<String> unusable = ConcurrentHashMap.newKeySet();
  private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

  Table(Topic topic, Class<T> type, Function<String, Optional<byte[]>> store) {
    this.topic = topic;
    this.type = type;
    this.store = store;
  }

  public Optional<T> get(String key) {
    return part(key, Function.identity());
  }

  /** A stored message that is of no use counts as absent, so that it fails no list of all keys. */
  private <S> Optional<S> part(String key, Function<T, S> part) {
    Optional<byte[]> json = store.apply(key);
    try {
      return json.map(stored -> part.apply(Json.read(stored, type)));
    } catch (RuntimeException e) {
      if (unusable.add(key)) {
        LOG.errorf(e, "the message of %s on %s cannot be used", key, topic.id());
      }
      return Optional.empty();
    }
  }

  public int size() {
    return keys.size();
  }

  /** Every key, in order. */
  public List<String> keys() {
    return List.copyOf(keys);
  }

  /** The messages whose keys are this id, a {@code |} and more, in the keys' order. */
  public List<T> under(String id) {
    Set<String> range = keys.subSet(id + '|', id + (char) ('|' + 1));
    List<T> found = new ArrayList<>();
    range.forEach(key -> get(key).ifPresent(found::add));
    return found;
  }

  /** Keeps a small part of each message in memory, for routes that go through many of them. */
  public <S> Digest<S> digest(Function<T, S> part) {
    Digest<S> digest = new Digest<>(key -> part(key, part));
    onChange(digest::forget);
    return digest;
  }

  /** Calls the listener with the key of each change, on the thread that reads Kafka. */
  public void onChange(Consumer<String> listener) {
    listeners.add(listener);
  }

  public Topic topic() {
    return topic;
  }

  Class<T> type() {
    return type;
  }

  void found(String key) {
    keys.add(key);
  }

  void changed(String key, boolean present) {
    unusable.remove(key);
    if (present) {
      keys.add(key);
    } else {
      keys.remove(key);
    }
    for (Consumer<String> listener : listeners) {
      try {
        listener.accept(key);
      } catch (RuntimeException e) {
        // Streams cannot replace this thread, so a failure here would end the whole view.
        LOG.errorf(e, "a listener to %s failed", topic.id());
      }
    }
  }
}
