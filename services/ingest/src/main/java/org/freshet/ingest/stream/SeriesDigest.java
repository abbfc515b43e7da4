package org.freshet.ingest.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.freshet.hydrology.StepFlow;
import org.freshet.messages.flood.RiverTraits;

/**
 * What is kept of a gauge's last extraction: enough to tell, at no cost that grows with the record,
 * whether a change calls for another.
 *
 * @param horizon the last step in which a flow under the threshold can change the series
 * @param threshold the flow over which any later step can change it
 */
record SeriesDigest(
    String fingerprint, RiverTraits river, long horizon, double threshold, Outline outline) {

  static final SeriesDigest NONE =
      new SeriesDigest("", RiverTraits.UNKNOWN, Long.MAX_VALUE, 0, new Outline(0, false, false));

  /** What a series depends on besides the steps up to its horizon. */
  record Outline(int lastClosedYear, boolean hasDailyValues, boolean tooLong) {}

  boolean isOutdatedBy(long step, StepFlow before, StepFlow after) {
    boolean differs =
        Double.compare(before.mean(), after.mean()) != 0
            || before.hasReading() != after.hasReading();
    return differs && (step <= horizon || after.mean() > threshold);
  }

  void write(Binary out) {
    Double trigger = river.trigger();
    out.putBytes(fingerprint.getBytes(UTF_8));
    out.putDouble(river.halfLife()).putDouble(river.recession());
    out.putDouble(trigger == null ? Double.NaN : trigger).putLong(horizon).putDouble(threshold);
    out.putLong(outline.lastClosedYear).putFlag(outline.hasDailyValues).putFlag(outline.tooLong);
  }

  static SeriesDigest read(Binary in) {
    String fingerprint = new String(in.getBytes(), UTF_8);
    RiverTraits river = new RiverTraits(in.getDouble(), in.getDouble(), null);
    double trigger = in.getDouble();
    return new SeriesDigest(
        fingerprint,
        Double.isNaN(trigger) ? river : river.withTrigger(trigger),
        in.getLong(),
        in.getDouble(),
        new Outline(in.getInt(), in.getFlag(), in.getFlag()));
  }
}
