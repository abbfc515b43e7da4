package org.freshet.e2e.fault;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaFuture;
import org.awaitility.Awaitility;
import org.freshet.e2e.Launch;
import org.freshet.messages.Topic;

/** A deployment under load, on which faults are tried one after another. */
final class Trial implements AutoCloseable {
  /** Long enough for a loaded machine. A trial that passes waits no longer than it must. */
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("freshet.faults.patience", 300));

  private static final Duration INTERVAL = Duration.ofMillis(300);
  private static final long SEED = 20_260_301;
  private static final int DAYS_BEFORE_AUDIT = 2;

  final Brokers brokers;
  final Deployment deployment;
  final List<River> rivers;
  final Tally tally;
  final TopicTail tail;
  final Audit audit;
  private final Path folder = Launch.scratch();
  private final WebhookReceiver webhook = new WebhookReceiver();
  private final Batch batch = new Batch();
  private final Admin admin;
  private Load load;
  private int stirred;

  /**
   * How much is set up.
   *
   * @param gauges at least 3; one in twelve, from the twelfth, has the default model settings
   */
  record Size(int gauges, int partitions) {}

  Trial(Function<Path, Brokers> kafka, Size size, Tally tally) {
    this.tally = tally;
    rivers = rivers(size.gauges());
    brokers = kafka.apply(folder);
    admin = Admin.create(Map.of("bootstrap.servers", brokers.address()));
    deployment = new Deployment(folder, brokers, size.partitions(), webhook.url());
    tail = new TopicTail(brokers.address(), size.partitions());
    audit = new Audit(rivers, deployment, tail, webhook, batch);
  }

  private static List<River> rivers(int count) {
    List<River> rivers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      River.Kind kind = i % 4 == 2 ? River.Kind.EXTREME : River.Kind.QUICK;
      rivers.add(
          new River(
              String.format(Locale.ROOT, "river-%02d", i),
              i % 12 == 11 ? River.Kind.THOROUGH : kind,
              SEED + 1_000L * i,
              // The basin's two records end together, and the others' years close one by one.
              i < 2 ? 100 : 5 * i));
    }
    return rivers;
  }

  /** Starts everything, and waits until the past records are assessed. */
  void start() {
    System.out.println("Logs and data: " + folder);
    timed(
        "start " + brokers.size() + " broker(s) and load " + rivers.size() + " gauges",
        () -> {
          until(
              "Kafka",
              () -> ask(kafka -> kafka.describeCluster().nodes()).size() == brokers.size());
          deployment.start();
          deployment.instances().forEach(this::awaitReady);
          load = new Load(rivers, deployment.gateway(), tally);
          load.backfill();
          settle();
        });
  }

  /** Does a fault under load, lets the load go on, and audits all that has been sent so far. */
  void endure(Fault fault) {
    timed(
        fault.name(),
        () -> {
          load.resume();
          fault.action().accept(this);
          awaitDays(DAYS_BEFORE_AUDIT);
          load.pause();
          settle();
        });
  }

  /** An audit in the middle of a fault. */
  void auditMeanwhile() {
    awaitDays(DAYS_BEFORE_AUDIT);
    load.pause();
    settle();
    load.resume();
  }

  /** Checks until nothing new is wrong. What is still wrong when patience ends is a finding. */
  private void settle() {
    List<Audit.Check> open = audit.checks();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    List<Finding> known = tally.findings();
    while (!open.isEmpty() && System.nanoTime() - deadline < 0) {
      requireAlive();
      if (tail.readToEnd()) {
        // Checks cost CPU that the services need, so none is made before those ahead of it pass.
        while (!open.isEmpty() && known.containsAll(open.get(0).get())) {
          open.remove(0);
        }
      }
      LockSupport.parkNanos(open.isEmpty() ? 0 : INTERVAL.toNanos());
    }
    open.forEach(check -> check.get().forEach(tally::found));
    tally.add(Tally.Count.AUDITS, 1);
  }

  Load load() {
    return load;
  }

  /** Revises a past flood, and returns as its effect reaches a topic: its reader is then busy. */
  void stir(Topic topic) {
    River river = rivers.get(2 + stirred++ % (rivers.size() - 2));
    byte[] before = tail.latest(topic, river.id);
    load.revisePeak(river);
    until(
        river.id + " to change on " + topic.id(),
        Duration.ofMillis(10),
        () -> tail.changed(topic, river.id, before));
  }

  void awaitDays(int days) {
    int target = load.days() + days;
    until("the load to go on", () -> load.days() >= target);
  }

  /** Waits until the load has tried to send so many days more, whatever the answers. */
  void awaitAttempts(int days) {
    long refused = refusals() + 5L * days;
    int target = load.days() + days;
    until("the load to try", () -> load.days() >= target || refusals() >= refused);
  }

  private long refusals() {
    return tally.of(Tally.Count.REFUSED) + tally.of(Tally.Count.UNANSWERED);
  }

  void awaitReady(Deployment.Instance instance) {
    until(instance.service() + " to be ready", instance::ready);
  }

  /** Asks Kafka until it answers. */
  <T> T ask(Function<Admin, KafkaFuture<T>> question) {
    List<T> answer = new ArrayList<>();
    until(
        "Kafka to answer",
        () -> {
          try {
            return answer.add(question.apply(admin).get());
          } catch (ExecutionException e) {
            return false;
          } catch (InterruptedException e) {
            throw new IllegalStateException("interrupted", e);
          }
        });
    return answer.get(0);
  }

  void until(String what, Callable<Boolean> condition) {
    until(what, INTERVAL, condition);
  }

  private void until(String what, Duration interval, Callable<Boolean> condition) {
    Awaitility.await(what)
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(interval)
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .until(
            () -> {
              requireAlive();
              return condition.call();
            });
  }

  private void requireAlive() {
    brokers.requireAlive();
    deployment.instances().forEach(instance -> instance.process().requireAlive());
  }

  private static void timed(String name, Runnable step) {
    long start = System.nanoTime();
    step.run();
    long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
    System.out.printf(Locale.ROOT, "%4d s  %s%n", seconds, name);
  }

  /** Adds this trial's totals to the tally, and ends every process. */
  @Override
  public void close() {
    if (load != null) {
      load.close();
    }
    tally.add(Tally.Count.FITS, batch.fits());
    tally.add(Tally.Count.ALERTS, rivers.stream().mapToInt(r -> r.dueAlerts().size()).sum());
    tally.add(Tally.Count.WEBHOOKS, webhook.received.size());
    tally.add(Tally.Count.WEBHOOK_REPEATS, repeats(webhook.received));
    tally.add(Tally.Count.HISTORY_REPEATS, repeats(tail.history));
    deployment.close();
    tail.close();
    admin.close(Duration.ZERO);
    brokers.close();
    webhook.close();
  }

  private static int repeats(List<?> all) {
    return all.size() - Set.copyOf(all).size();
  }
}
