package org.freshet.e2e.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.freshet.e2e.RunningFreshet;

/**
 * What a running Freshet has used so far. It is read from Linux's process files.
 *
 * @param residentMegabytes the most that it has had in memory
 * @param diskMegabytes its data folder, without Kafka's indexes, which are sparse files
 */
public record Footprint(double residentMegabytes, double cpuSeconds, double diskMegabytes) {
  public static Footprint of(RunningFreshet freshet) {
    Process process = freshet.launch().process();
    try (Stream<Path> files = Files.walk(Path.of(freshet.announcement().get("dataDir").asText()))) {
      double kilobytes =
          Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
              .filter(line -> line.startsWith("VmHWM"))
              .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
              .sum();
      return new Footprint(
          kilobytes / 1024,
          process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3,
          files
                  .filter(file -> !file.toString().endsWith("index"))
                  .mapToLong(file -> file.toFile().length())
                  .sum()
              / 1e6);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
