package org.freshet.e2e.fault;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freshet.e2e.deploy.ComposeFile;

/** The long fault run. Arguments choose faults by name; with none, all are tried. */
public final class FaultRun {
  private FaultRun() {}

  /** Prints each fault's time and the counts, and exits with 1 if anything was found. */
  public static void main(String[] names) {
    List<Fault> onOne = onOneBroker();
    List<Fault> onThree = List.of(Fault.killLeader(), Fault.killController());
    List<String> known = Stream.concat(onOne.stream(), onThree.stream()).map(Fault::name).toList();
    List<String> chosen = names.length == 0 ? known : List.of(names);
    if (!known.containsAll(chosen)) {
      System.err.println("choose faults from " + String.join(" ", known));
      System.exit(2);
    }
    long start = System.nanoTime();
    Tally tally = new Tally();
    run(onThree, chosen, 3, new Trial.Size(8, 3), tally);
    run(onOne, chosen, 1, new Trial.Size(24, 6), tally);
    System.out.print("\n" + tally.table());
    boolean passed = tally.findings().isEmpty();
    long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
    System.out.println((passed ? "PASSED" : "FAILED") + " in " + seconds + " s");
    System.exit(passed ? 0 : 1);
  }

  private static List<Fault> onOneBroker() {
    List<Fault> faults = new ArrayList<>();
    // First, so that every state is later rebuilt from topics that hold garbage.
    faults.add(Fault.garbage());
    List<String> stateful = List.of("ingest", "risk-metrics", "simulation", "gateway");
    faults.add(Fault.wipeRunning(stateful));
    faults.add(Fault.wipeKilled(stateful));
    ComposeFile.with(Map.of()).services().forEach(service -> faults.add(Fault.kill(service)));
    faults.add(Fault.killBroker());
    faults.add(Fault.scale("ingest"));
    faults.add(Fault.scale("copula-inference"));
    faults.add(Fault.dropReading());
    return faults;
  }

  private static void run(
      List<Fault> faults, List<String> chosen, int brokers, Trial.Size size, Tally tally) {
    List<Fault> wanted = faults.stream().filter(fault -> chosen.contains(fault.name())).toList();
    if (wanted.isEmpty()) {
      return;
    }
    try (Trial trial = new Trial(folder -> new BrokerProcesses(folder, brokers), size, tally)) {
      trial.start();
      wanted.forEach(trial::endure);
    } catch (RuntimeException e) {
      e.printStackTrace();
      tally.found(Finding.Kind.OTHER.of("the trial was cut short: %s", e.getMessage()));
    }
  }
}
