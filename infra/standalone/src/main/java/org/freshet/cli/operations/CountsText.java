package org.freshet.cli.operations;

import org.freshet.cli.TextTable;
import org.freshet.messages.export.ExportCounts;

/** The counts of an export or import, for a terminal. */
final class CountsText {
  private CountsText() {}

  static String of(String heading, ExportCounts counts) {
    TextTable table = new TextTable("", heading);
    table.add("gauges", "" + counts.gauges());
    table.add("basins", "" + counts.basins());
    table.add("readings, with revisions", "" + counts.readings());
    table.add("forecasts", "" + counts.forecasts());
    table.add("alerts raised or cleared", "" + counts.alerts());
    table.add("past assessments", "" + counts.assessments());
    return table.toString();
  }
}
