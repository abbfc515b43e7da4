package org.freshet.simulation.day;

import java.time.MonthDay;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.freshet.messages.Json;
import org.freshet.messages.basin.BasinModel;
import org.freshet.messages.basin.BasinModel.GaugeMargin;
import org.freshet.messages.model.VineDocument;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.vine.Vine;

/**
 * The model of one calendar day.
 *
 * @param vine of the day's flow at each gauge, and then of the flows of the day before that it uses
 */
public record DayModel(List<String> gauges, List<DayMargin> margins, Vine vine) {

  /** The model of a message, or the refusal that the message holds. */
  public static DayModel of(BasinModel message) {
    if (message.problem() != null) {
      throw new BadInputException(message.problem());
    }
    return new DayModel(
        message.margins().stream().map(GaugeMargin::gauge).toList(),
        message.margins().stream().map(DayMargin::of).toList(),
        Objects.requireNonNull(message.vine()).toVine());
  }

  static String yesterdayAt(String gauge) {
    return gauge + "|yesterday";
  }

  /** The vine's variables that are flows of the day before. */
  public List<String> lagged() {
    return vine.variables().subList(gauges.size(), vine.variables().size());
  }

  /** The gauge of each of the {@link #lagged()} variables. */
  public int[] laggedGauges() {
    List<String> all = gauges.stream().map(DayModel::yesterdayAt).toList();
    return lagged().stream().mapToInt(all::indexOf).toArray();
  }

  public BasinModel toMessage(String basin, MonthDay day, String fingerprint) {
    List<GaugeMargin> documents =
        IntStream.range(0, gauges.size())
            .mapToObj(i -> margins.get(i).toDocument(gauges.get(i)))
            .toList();
    return new BasinModel(
        Json.SCHEMA, basin, day, fingerprint, null, documents, VineDocument.of(vine));
  }
}
