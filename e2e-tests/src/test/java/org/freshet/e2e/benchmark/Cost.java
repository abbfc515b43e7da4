package org.freshet.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.freshet.e2e.Launch;

/** What a command takes from start to end, as Linux counts it. */
record Cost(double wallSeconds, double cpuSeconds, double megabytes) {
  private static final double TICKS_A_SECOND = 100;
  private static final int POLL_MILLIS = 20;

  static Cost of(Object... args) throws IOException, InterruptedException {
    double before = cpuOfChildren();
    long start = System.nanoTime();
    Launch launch = Launch.of(args);
    double resident = 0;
    while (!launch.process().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      resident = Math.max(resident, greatestResident(launch.process()));
    }
    assertThat(launch.status()).as(launch::err).isZero();
    return new Cost((System.nanoTime() - start) / 1e9, cpuOfChildren() - before, resident);
  }

  /** The fields cutime and cstime, which count the children that have ended. */
  private static double cpuOfChildren() throws IOException {
    String[] fields = Files.readString(Path.of("/proc/self/stat")).split(" ");
    return (Long.parseLong(fields[15]) + Long.parseLong(fields[16])) / TICKS_A_SECOND;
  }

  private static double greatestResident(Process process) {
    try {
      return Machine.field(Path.of("/proc/" + process.pid() + "/status"), "VmHWM")
          .map(kilobytes -> Double.parseDouble(kilobytes.replaceAll("\\D", "")) / 1024)
          .orElse(0.0);
    } catch (IOException ended) {
      return 0;
    }
  }
}
