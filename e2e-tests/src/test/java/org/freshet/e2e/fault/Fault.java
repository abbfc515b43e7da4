package org.freshet.e2e.fault;

import static org.freshet.e2e.fault.Finding.Kind.OTHER;

import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.common.TopicPartitionInfo;
import org.freshet.e2e.fault.Deployment.Instance;
import org.freshet.messages.Topic;
import org.freshet.messages.reading.Reading;

/** Something that goes wrong under load, and whatever an operator would then do. */
record Fault(String name, Consumer<Trial> action) {
  /** Half the time for which a write may wait on Kafka. */
  private static final Duration PROMPT = Duration.ofSeconds(5);

  private static final int DAYS_DOWN = 2;

  /** Kills services while they have work, and starts them again. */
  static Fault kill(String... services) {
    return new Fault(
        "kill-" + String.join("+", services), t -> restart(t, false, List.of(services)));
  }

  /** As {@link #kill}, but they come back without their local state. */
  static Fault wipeKilled(List<String> services) {
    return new Fault("wipe-killed", t -> restart(t, true, services));
  }

  private static void restart(Trial trial, boolean wipe, List<String> services) {
    List<Instance> victims = trial.deployment.of(services);
    trial.stir(inputOf(services.get(0)));
    victims.forEach(victim -> victim.process().kill());
    trial.tally.add(Tally.Count.KILLS, victims.size());
    if (wipe) {
      victims.forEach(Instance::deleteState);
      trial.tally.add(Tally.Count.WIPES, victims.size());
    }
    trial.awaitAttempts(DAYS_DOWN);
    victims.forEach(victim -> victim.process().start());
    victims.forEach(trial::awaitReady);
  }

  /** Deletes the local state of services that go on running. */
  static Fault wipeRunning(List<String> services) {
    return new Fault(
        "wipe-running",
        trial -> {
          List<Instance> victims = trial.deployment.of(services);
          trial.stir(Topic.FLOOD_STATUS);
          victims.forEach(Instance::deleteState);
          trial.tally.add(Tally.Count.WIPES, victims.size());
          trial.until(
              "the states to be rebuilt",
              () ->
                  victims.stream()
                      .allMatch(victim -> Files.exists(victim.state()) && victim.ready()));
        });
  }

  private static Topic inputOf(String service) {
    return switch (service) {
      case "marginal-fit" -> Topic.FLOOD_SERIES;
      case "copula-inference" -> Topic.MARGINAL_FITS;
      case "risk-metrics", "uncertainty-partition" -> Topic.JOINT_MODELS;
      default -> Topic.FLOOD_STATUS;
    };
  }

  /** Adds a replica, audits while both work, and then kills the older for good. */
  static Fault scale(String service) {
    return new Fault(
        "scale-" + service,
        trial -> {
          Instance older = trial.deployment.of(service).get(0);
          trial.awaitReady(trial.deployment.add(service));
          trial.until("both replicas to have work", () -> busyMembers(trial, service) == 2);
          trial.stir(inputOf(service));
          trial.auditMeanwhile();
          trial.stir(inputOf(service));
          trial.deployment.remove(older);
          trial.tally.add(Tally.Count.KILLS, 1);
          trial.until("the other replica to take over", () -> busyMembers(trial, service) == 1);
        });
  }

  private static long busyMembers(Trial trial, String service) {
    String group = "freshet." + service;
    return trial
        .ask(kafka -> kafka.describeConsumerGroups(List.of(group)).all())
        .get(group)
        .members()
        .stream()
        .map(MemberDescription::assignment)
        .filter(assignment -> !assignment.topicPartitions().isEmpty())
        .count();
  }

  /** Kills the only broker. Reads and writes must be refused promptly until it is back. */
  static Fault killBroker() {
    return new Fault(
        "kill-broker",
        trial -> {
          Api gateway = trial.deployment.gateway();
          River river = trial.rivers.get(0);
          String gauge = "/api/v1/gauges/" + river.id;
          trial.stir(Topic.FLOOD_SERIES);
          trial.brokers.kill(1);
          long killed = System.nanoTime();
          trial.tally.add(Tally.Count.KILLS, 1);
          trial.until("a read to be refused", () -> gateway.get(gauge).status() == 503);
          long noticed = System.nanoTime();
          List<Api.Reply> replies =
              List.of(
                  gateway.get(gauge + "/live"),
                  gateway.get("/dashboard/overview"),
                  gateway.send("POST", gauge + "/readings", river.history().subList(0, 1)));
          replies.stream()
              .filter(reply -> reply.status() != 503 || reply.took().compareTo(PROMPT) > 0)
              .forEach(reply -> trial.tally.found(OTHER.of("without Kafka: %.200s", reply)));
          System.out.printf(
              Locale.ROOT,
              "        503 from %d ms after the kill, and then within %d ms%n",
              Duration.ofNanos(noticed - killed).toMillis(),
              replies.stream().mapToLong(reply -> reply.took().toMillis()).max().orElseThrow());
          trial.awaitAttempts(DAYS_DOWN);
          trial.brokers.start(1);
        });
  }

  /** Kills the broker that leads the first partition of {@code readings}. */
  static Fault killLeader() {
    return new Fault(
        "kill-leader", trial -> doWithout(trial, readings(trial).get(0).leader().id()));
  }

  /** Kills the broker that leads the quorum, and with it a third of the partitions. */
  static Fault killController() {
    return new Fault(
        "kill-controller",
        trial ->
            doWithout(
                trial, trial.ask(kafka -> kafka.describeMetadataQuorum().quorumInfo()).leaderId()));
  }

  private static void doWithout(Trial trial, int node) {
    trial.stir(Topic.FLOOD_SERIES);
    trial.brokers.kill(node);
    trial.tally.add(Tally.Count.KILLS, 1);
    trial.auditMeanwhile();
    trial.brokers.start(node);
    trial.until(
        "the broker to catch up",
        () -> readings(trial).stream().allMatch(p -> p.isr().size() == trial.brokers.size()));
  }

  private static List<TopicPartitionInfo> readings(Trial trial) {
    String topic = TopicTail.name(Topic.READINGS);
    return trial
        .ask(kafka -> kafka.describeTopics(List.of(topic)).allTopicNames())
        .get(topic)
        .partitions();
  }

  static Fault garbage() {
    return new Fault(
        "garbage",
        trial -> {
          trial.awaitDays(1);
          trial.until("the topics to be read", trial.tail::readToEnd);
          trial.tally.add(
              Tally.Count.GARBAGE,
              Garbage.plant(trial.brokers.address(), trial.tail, trial.rivers.get(0).id));
        });
  }

  /**
   * A fault of the harness's own: a reading enters the ledger without being sent. The audit must
   * report that one and no other. It is then sent, so that the trial can go on.
   */
  static Fault dropReading() {
    return new Fault(
        "drop-reading",
        trial -> {
          Load load = trial.load();
          River river = trial.rivers.get(trial.rivers.size() - 1);
          load.pause();
          while (!river.calmAhead()) {
            load.send(river, List.of(river.next()));
          }
          Reading dropped = river.next();
          river.acknowledged(List.of(dropped));
          LocalDate day = river.today();
          load.send(river, List.of(river.next()));
          List<Finding> expected = List.of(Audit.lost(river, day, null));
          trial.until("the audit to miss it", () -> trial.audit.readings(river).equals(expected));
          System.out.println("        caught: " + expected.get(0));
          trial.tally.add(Tally.Count.DROPS_CAUGHT, 1);
          load.send(river, List.of(dropped));
          load.resume();
        });
  }
}
