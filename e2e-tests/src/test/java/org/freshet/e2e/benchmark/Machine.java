package org.freshet.e2e.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What the benchmarks run on, as Linux tells it. */
final class Machine {
  private Machine() {}

  static String description() throws IOException {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return "%s, %s cores, %s GB, %s, Java %s; load average %s at the start."
        .formatted(
            field(Path.of("/proc/cpuinfo"), "model name").orElse(system.getArch()),
            system.getAvailableProcessors(),
            Math.round(system.getTotalMemorySize() / 0x1p30),
            system.getName(),
            System.getProperty("java.version"),
            Row.figure(system.getSystemLoadAverage(), ""));
  }

  static Optional<String> field(Path file, String name) throws IOException {
    return !Files.exists(file)
        ? Optional.empty()
        : Files.readAllLines(file).stream()
            .filter(line -> line.startsWith(name))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst();
  }
}
