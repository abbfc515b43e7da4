package org.freshet.cli.analyse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freshet.formats.EventTable;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.statistics.BadInputException;

/** A table of events as a series to assess, whatever its columns measure. */
final class TableSeries {
  private static final int MAX_VARIABLES = 3;
  private static final int MAX_EVENTS = 20_000;
  private static final double MAX_EVENTS_A_YEAR = 366;

  private TableSeries() {}

  /** The series of the table's numeric columns, under these names or, given none, their own. */
  static FloodSeries of(
      String id,
      EventTable table,
      List<String> names,
      double eventsPerYear,
      AnalysisSettings settings) {
    List<String> columns = table.numericColumns();
    check(table, eventsPerYear);
    if (!names.isEmpty() && names.size() != columns.size()) {
      throw new BadInputException(
          "--variables names " + names.size() + " variables for the columns " + columns);
    }
    List<Variable> variables = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      variables.add(
          new Variable(
              names.isEmpty() ? column : names.get(i),
              "",
              "column " + column + " of the table, in its own unit",
              null,
              Arrays.stream(table.column(column)).boxed().toList()));
    }
    return FloodSeries.of(
        id, settings, eventsPerYear, variables, List.of(), List.of(), table.warnings(), null);
  }

  private static void check(EventTable table, double eventsPerYear) {
    if (table.numericColumns().size() > MAX_VARIABLES) {
      throw new BadInputException(
          "the table has the numeric columns "
              + String.join(", ", table.numericColumns())
              + "; choose up to three with --columns");
    }
    if (table.rows() > MAX_EVENTS) {
      throw new BadInputException(
          "the table has "
              + table.rows()
              + " rows and the limit is "
              + MAX_EVENTS
              + " events; for a record of readings leave out --table");
    }
    if (!(eventsPerYear > 0 && eventsPerYear <= MAX_EVENTS_A_YEAR)) {
      throw new BadInputException(
          "--events-per-year must be above 0 and at most 366, not " + eventsPerYear);
    }
  }
}
