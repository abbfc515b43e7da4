package org.freshet.e2e.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.freshet.statistics.Quantiles;

/** The CPU time of this whole process, so that garbage collection and every thread count. */
final class Cpu {
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private Cpu() {}

  static double seconds(Runnable work) {
    long start = SYSTEM.getProcessCpuTime();
    work.run();
    return (SYSTEM.getProcessCpuTime() - start) / 1e9;
  }

  /** The median over some runs, after others that warm the JVM. Each is given its number. */
  static double warm(int warmUps, int runs, IntConsumer work) {
    IntStream.range(0, warmUps).forEach(work);
    return median(
        IntStream.range(warmUps, warmUps + runs)
            .mapToDouble(run -> seconds(() -> work.accept(run)))
            .toArray());
  }

  static double median(double... values) {
    return Quantiles.of(values, 0.5)[0];
  }
}
