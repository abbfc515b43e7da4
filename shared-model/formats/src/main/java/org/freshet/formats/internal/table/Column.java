package org.freshet.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.statistics.BadInputException;

/**
 * A column of a table.
 *
 * @param index from 0
 * @param name as the header has it, or empty
 * @param unit what a row of units has under the name, or empty
 * @param sample the cells of the first rows of data
 */
record Column(int index, String name, String unit, List<String> sample) {
  /** The name, or the column's number if it has none. */
  String title() {
    return name.isEmpty() ? "column " + (index + 1) : name;
  }

  /** The name with its unit. */
  String description() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** The words of the name, joined by single spaces. */
  String key() {
    return String.join(" ", CellText.words(name));
  }

  boolean isEmpty() {
    return sample.stream().allMatch(NumberText::isUsualGap);
  }

  boolean isNumeric() {
    long numbers = sample.stream().filter(NumberText::isNumber).count();
    return numbers > 0 && 4 * numbers >= filled().count();
  }

  /** Whether most cells that are filled pass the test, and some are. */
  boolean mostly(Predicate<String> test) {
    return 2 * filled().filter(test).count() > filled().count();
  }

  /** Whether nearly every cell is a whole number in this range. */
  boolean isWholeWithin(long least, long most) {
    Predicate<String> within =
        cell ->
            NumberText.isDigits(cell)
                && cell.length() < 18
                && Long.parseLong(cell) >= least
                && Long.parseLong(cell) <= most;
    return 10 * sample.stream().filter(within).count() >= 9L * sample.size();
  }

  /** Whether the cells count up by one, as a row's number does. */
  boolean countsRows() {
    return sample.size() > 2
        && sample.stream().allMatch(cell -> NumberText.isDigits(cell) && cell.length() < 10)
        && IntStream.range(1, sample.size())
            .allMatch(
                i -> Integer.parseInt(sample.get(i)) == Integer.parseInt(sample.get(i - 1)) + 1);
  }

  long distinct() {
    return sample.stream().distinct().count();
  }

  private Stream<String> filled() {
    return sample.stream().filter(cell -> !NumberText.isUsualGap(cell));
  }

  /** The column that a user means by its name, with or without the unit, or by its number. */
  static Optional<Column> find(List<Column> columns, String wanted) {
    String name = CellText.clean(wanted);
    List<Predicate<Column>> tests =
        List.of(
            column -> column.title().equals(name),
            column -> column.title().equalsIgnoreCase(name),
            column -> column.name().replaceFirst("\\s*[(\\[].*", "").equalsIgnoreCase(name),
            column -> String.valueOf(column.index() + 1).equals(name));
    for (Predicate<Column> test : tests) {
      List<Column> found = columns.stream().filter(test).toList();
      if (found.size() > 1) {
        throw new BadInputException(
            "several columns are called "
                + CellText.quote(name)
                + "; give the whole name, or the column's number");
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  static String titles(List<Column> columns) {
    return CellText.list(columns.stream().map(Column::title).toList());
  }
}
