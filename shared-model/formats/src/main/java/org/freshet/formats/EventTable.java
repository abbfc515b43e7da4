package org.freshet.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Input;
import org.freshet.formats.internal.series.Sentinels;
import org.freshet.formats.internal.table.NumberTable;
import org.freshet.formats.record.ReadOptions;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;

/**
 * A table with a header and one event in each row. Its variables are its numeric columns, except
 * those that date or number the rows. A row with a gap in any selected column is left out of all of
 * them, and counted in a warning.
 */
public final class EventTable {
  private static final int LINES_SHOWN = 8;

  private final String source;
  private final NumberTable.Result table;
  private final List<Double> missing;
  private final List<Integer> selected;

  private EventTable(
      String source, NumberTable.Result table, List<Double> missing, List<Integer> selected) {
    this.source = source;
    this.table = table;
    this.missing = missing;
    this.selected = selected;
  }

  public static EventTable read(Path file) {
    return read(file, ReadOptions.DEFAULTS);
  }

  /** Reads with the options that bear on tables: sheet, decimal and missing. */
  public static EventTable read(Path file, ReadOptions options) {
    return Input.read(
        file,
        input -> {
          NumberTable.Result table = NumberTable.read(Grid.of(input, options.sheet()), options);
          List<NumberTable.Heading> headings = table.headings();
          if (!table.named()) {
            throw new BadInputException(
                "the table has no header; add a first line that names its columns");
          }
          if (headings.stream().map(NumberTable.Heading::name).distinct().count()
              < headings.size()) {
            throw new BadInputException("two columns have the same name; rename one");
          }
          List<Integer> variables =
              IntStream.range(0, headings.size())
                  .filter(i -> headings.get(i).variable())
                  .boxed()
                  .toList();
          if (variables.isEmpty()) {
            throw new BadInputException("no column holds numbers, other than years or row numbers");
          }
          return new EventTable(file.toString(), table, options.missing(), variables);
        });
  }

  /** The table with just these columns, in this order; with no names, this table. */
  public EventTable select(List<String> names) {
    List<Integer> columns = names.stream().map(this::indexOf).toList();
    if (columns.stream().distinct().count() < columns.size()) {
      throw new BadInputException("a column is named twice in " + String.join(",", names));
    }
    return names.isEmpty() ? this : new EventTable(source, table, missing, columns);
  }

  /** The names of the variables, or of the selected columns. */
  public List<String> numericColumns() {
    return selected.stream().map(i -> table.headings().get(i).name()).toList();
  }

  /** The values of a selected column, in the rows that are complete. */
  public double[] column(String name) {
    int index = indexOf(name);
    if (!selected.contains(index)) {
      throw BadInputException.unknown("column", name, numericColumns());
    }
    double[] values = values(index);
    BitSet incomplete = incomplete();
    return IntStream.range(0, values.length)
        .filter(row -> !incomplete.get(row))
        .mapToDouble(row -> values[row])
        .toArray();
  }

  /** The number of complete rows. */
  public int rows() {
    return table.rows() - incomplete().cardinality();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(table.warnings());
    BitSet incomplete = incomplete();
    if (!incomplete.isEmpty()) {
      warnings.add(
          "left out "
              + incomplete.cardinality()
              + " of "
              + Figures.count(table.rows(), "row")
              + " for a missing value: line "
              + incomplete.stream()
                  .limit(LINES_SHOWN)
                  .mapToObj(row -> String.valueOf(table.line(row)))
                  .collect(Collectors.joining(", "))
              + (incomplete.cardinality() > LINES_SHOWN ? " and more" : ""));
    }
    return List.copyOf(warnings);
  }

  private BitSet incomplete() {
    BitSet rows = new BitSet();
    for (int column : selected) {
      double[] values = values(column);
      // Variables may be negative, so a sentinel must also lie far from the other values.
      double reach =
          Arrays.stream(values).filter(value -> value < 0 && !isSentinel(value)).min().orElse(0);
      for (int row = 0; row < values.length; row++) {
        double value = values[row];
        if (Double.isNaN(value)
            || missing.contains(value)
            || (isSentinel(value) && value < 2 * reach)) {
          rows.set(row);
        }
      }
    }
    return rows;
  }

  private static boolean isSentinel(double value) {
    return value <= -99 && Sentinels.isNines(value);
  }

  private double[] values(int column) {
    try {
      return table.column(column);
    } catch (BadInputException e) {
      throw new BadInputException(source + ": " + e.getMessage(), e);
    }
  }

  /** Finds a column by its name, in any letter case and with or without its unit. */
  private int indexOf(String wanted) {
    List<String> names = table.headings().stream().map(NumberTable.Heading::name).toList();
    if (names.contains(wanted)) {
      return names.indexOf(wanted);
    }
    String plain = CellText.clean(wanted);
    List<String> near =
        names.stream()
            .filter(
                name ->
                    name.equalsIgnoreCase(plain)
                        || name.replaceFirst("\\s*[(\\[].*", "").equalsIgnoreCase(plain))
            .toList();
    if (near.size() != 1) {
      throw BadInputException.unknown("numeric column", wanted, names);
    }
    return names.indexOf(near.get(0));
  }
}
