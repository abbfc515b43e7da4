package org.freshet.ingest.stream;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.freshet.ingest.ReadingKind;
import org.freshet.messages.Json;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.settings.GaugeSettings;

/** What the topology's first half hands to the task that owns a gauge. */
sealed interface GaugeInput {

  /** A message from {@code readings}, with the place that it had there. */
  record Readings(
      Arrival arrival, boolean continues, boolean erase, Map<ReadingKind, ReadingRun> runs)
      implements GaugeInput {

    static Readings of(ReadingBatch batch, Arrival arrival) {
      Map<ReadingKind, List<Reading>> kinds = new EnumMap<>(ReadingKind.class);
      for (Reading reading : batch.readings()) {
        kinds.computeIfAbsent(ReadingKind.of(reading), kind -> new ArrayList<>()).add(reading);
      }
      Map<ReadingKind, ReadingRun> runs = new EnumMap<>(ReadingKind.class);
      kinds.forEach(
          (kind, readings) -> {
            runs.put(kind, ReadingRun.of(readings, arrival));
            kind.codes()
                .ifPresent(
                    codes ->
                        runs.put(
                            codes, ReadingRun.of(readings, arrival, ReadingKind::packedCodes)));
          });
      return new Readings(arrival, batch.continues(), batch.erase(), runs);
    }

    /** Whether any reading is at or over a flow. */
    boolean reaches(double flow) {
      return runs.values().stream()
          .anyMatch(run -> IntStream.range(0, run.size()).anyMatch(i -> run.flow(i) >= flow));
    }
  }

  /** A gauge's new settings. */
  record Settings(GaugeSettings settings) implements GaugeInput {}

  static Serde<GaugeInput> serde() {
    return Serdes.serdeFrom((topic, input) -> write(input), (topic, bytes) -> read(bytes));
  }

  private static byte[] write(GaugeInput input) {
    Binary out = Binary.writer().putFlag(input instanceof Readings);
    if (input instanceof Readings readings) {
      out.putArrival(readings.arrival(), ReadingRun.ORIGIN);
      out.putFlag(readings.continues()).putFlag(readings.erase()).putLong(readings.runs().size());
      readings.runs().forEach((kind, run) -> run.write(out.putLong(kind.code())));
    } else if (input instanceof Settings settings) {
      out.putBytes(Json.write(settings.settings()));
    }
    return out.toBytes();
  }

  private static GaugeInput read(byte[] bytes) {
    Binary in = Binary.reader(bytes);
    if (!in.getFlag()) {
      return new Settings(Json.read(in.getBytes(), GaugeSettings.class));
    }
    Arrival arrival = in.getArrival(ReadingRun.ORIGIN);
    boolean continues = in.getFlag();
    boolean erase = in.getFlag();
    Map<ReadingKind, ReadingRun> runs = new EnumMap<>(ReadingKind.class);
    for (int left = in.getInt(); left > 0; left--) {
      runs.put(ReadingKind.withCode(in.getInt()), ReadingRun.read(in));
    }
    return new Readings(arrival, continues, erase, runs);
  }
}
