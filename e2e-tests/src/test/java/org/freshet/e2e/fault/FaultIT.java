package org.freshet.e2e.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The short form of {@link FaultRun}: the seven packaged services, and one fault of most kinds. */
class FaultIT {
  @Test
  void separateServicesLoseAndDoubleNothingThroughFaultsAndADroppedReadingIsCaught() {
    Tally tally = new Tally();
    try (Trial trial = new Trial(Brokers::one, new Trial.Size(4, 2), tally)) {
      trial.start();
      trial.endure(Fault.garbage());
      assertThat(tally.findings()).isEmpty();
      trial.endure(Fault.kill("copula-inference", "ingest", "risk-metrics"));
      assertThat(tally.findings()).isEmpty();
      trial.endure(Fault.killBroker());
      assertThat(tally.findings()).isEmpty();
      trial.endure(Fault.wipeRunning(List.of("ingest", "risk-metrics", "simulation", "gateway")));
      assertThat(tally.findings()).isEmpty();
      trial.endure(Fault.dropReading());
    }
    assertThat(tally.findings()).isEmpty();
    assertThat(tally.of(Tally.Count.ALERTS)).isPositive();
    assertThat(tally.of(Tally.Count.DROPS_CAUGHT)).isOne();
  }
}
