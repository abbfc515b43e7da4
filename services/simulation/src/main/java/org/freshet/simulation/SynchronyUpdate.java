package org.freshet.simulation;

import java.util.List;
import org.freshet.messages.Fingerprint;
import org.freshet.messages.Topic;
import org.freshet.messages.basin.Synchrony;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.simulation.synchrony.RecordSynchrony;
import org.freshet.statistics.vine.VineStructure;
import org.jspecify.annotations.Nullable;

/** A basin's synchrony for the whole year, and then for each month. */
final class SynchronyUpdate extends Update {
  private int nextMonth = Synchrony.WHOLE_YEAR;
  private @Nullable BasinRecord closedMonths;

  SynchronyUpdate(BasinInputs inputs, List<Published> published) {
    super(inputs, published);
  }

  @Override
  boolean isDone() {
    return nextMonth > 12;
  }

  @Override
  List<Result> step() {
    int month = nextMonth++;
    String key = Synchrony.key(inputs.basin(), month);
    List<Integer> months = month == Synchrony.WHOLE_YEAR ? List.of() : List.of(month);
    try {
      RecordSynchrony synchrony = new RecordSynchrony(closedMonths(), months);
      return ifChanged(
          Topic.SYNCHRONY,
          key,
          synchrony.fingerprint(),
          () -> synchrony.analyse(inputs.basin(), VineStructure.REGULAR, 0));
    } catch (RuntimeException failure) {
      String reason = reason(failure);
      String fingerprint = Fingerprint.of(inputs.gauges(), reason);
      return ifChanged(
          Topic.SYNCHRONY,
          key,
          fingerprint,
          () -> Synchrony.refused(inputs.basin(), fingerprint, inputs.gauges(), months, reason));
    }
  }

  /** Without the month that is running, or each of its days would cost two fits. */
  private BasinRecord closedMonths() {
    if (closedMonths == null) {
      BasinRecord record = inputs.record();
      closedMonths = record.before(record.lastCompleteDay().plusDays(1).withDayOfMonth(1));
    }
    return closedMonths;
  }
}
