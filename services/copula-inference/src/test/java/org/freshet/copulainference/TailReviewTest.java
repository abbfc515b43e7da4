package org.freshet.copulainference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.freshet.messages.flood.Variable;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.risk.PooledRisk;
import org.junit.jupiter.api.Test;

class TailReviewTest {
  /** Exponential above a datum, so the 100-year level is datum + scale · ln 100. */
  private static PooledRisk model(double datum, double scale) {
    JointModel model =
        JointModel.of(
            1,
            List.of("peak"),
            List.of(MarginFamily.GPD.of(datum, scale, 0)),
            new Dependence.None());
    return PooledRisk.of(List.of(ModelDraws.of(model)));
  }

  /** Twenty events: 1 to 19 above the datum, and the greatest. */
  private static Variable peaks(double datum, double greatest) {
    DoubleStream rest = DoubleStream.iterate(datum + 1, x -> x + 1).limit(19);
    return new Variable(
        "peak",
        "m³/s",
        "",
        null,
        DoubleStream.concat(rest, DoubleStream.of(greatest)).boxed().toList());
  }

  @Test
  void aShiftIsJudgedTheSameAboveAnyDatum() {
    assertThat(TailReview.ofShift(peaks(0, 30), model(0, 8), model(0, 10)).orElseThrow())
        .startsWith("The joint fit lowers the 100-year peak to 36.8 m³/s, from 46.1 m³/s");
    assertThat(TailReview.ofShift(peaks(1200, 1230), model(1200, 8), model(1200, 10)).orElseThrow())
        .contains("to 1237 m³/s, from 1246 m³/s");
    assertThat(TailReview.ofShift(peaks(0, 30), model(0, 9.5), model(0, 10))).isEmpty();
  }

  @Test
  void aMaximumThatFewRecordsWouldReachIsMentioned() {
    // 1 - (1 - exp(-x / 10))^20 is 1.8% at 70, and 12.6% at 50.
    assertThat(TailReview.ofGreatest(peaks(0, 70), model(0, 10)).orElseThrow())
        .contains("70 m³/s", "only 1.8% of records");
    assertThat(TailReview.ofGreatest(peaks(0, 50), model(0, 10))).isEmpty();
  }
}
