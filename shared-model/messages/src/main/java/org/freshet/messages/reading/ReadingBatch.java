package org.freshet.messages.reading;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.ArrayList;
import java.util.List;
import org.freshet.messages.GaugeId;

/**
 * A message on {@code readings}. Of two readings in it for one time, the later in the list wins.
 *
 * @param continues whether more of the same upload follows, so that nothing should be judged yet
 * @param erase whether every reading of this gauge that reached Kafka earlier is void
 */
@JsonSerialize(using = ReadingBatchWriter.class)
@JsonDeserialize(using = ReadingBatchReader.class)
public record ReadingBatch(String gauge, List<Reading> readings, boolean continues, boolean erase) {
  /** At up to 100 bytes a reading, this stays well under Kafka's default of 1 MB a message. */
  public static final int MAX_READINGS = 5_000;

  public ReadingBatch {
    GaugeId.check(gauge);
  }

  /** A whole upload in one message. */
  public static ReadingBatch of(String gauge, List<Reading> readings) {
    return new ReadingBatch(gauge, readings, false, false);
  }

  /** The message that deletes a gauge's record. */
  public static ReadingBatch erasing(String gauge) {
    return new ReadingBatch(gauge, List.of(), false, true);
  }

  /** An upload of any length as messages, which are views of the list. */
  public static List<ReadingBatch> split(String gauge, List<Reading> readings) {
    List<ReadingBatch> batches = new ArrayList<>();
    for (int from = 0; from < readings.size(); from += MAX_READINGS) {
      int to = Math.min(from + MAX_READINGS, readings.size());
      batches.add(new ReadingBatch(gauge, readings.subList(from, to), to < readings.size(), false));
    }
    return batches;
  }
}
