package org.freshet.simulation;

import java.util.List;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.simulation.outlook.AlertFlows;
import org.freshet.simulation.record.BasinRecord;

/**
 * All that is known of a basin at one moment.
 *
 * @param alertFlows those of each gauge, in order
 */
record BasinInputs(
    String basin, List<String> gauges, List<DailyFlows> years, List<AlertFlows> alertFlows) {

  BasinRecord record() {
    return BasinRecord.of(gauges, years);
  }
}
