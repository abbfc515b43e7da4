package org.freshet.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.cell.UnitText;
import org.freshet.formats.internal.cell.Vocabulary;
import org.freshet.formats.internal.cell.ZoneText;
import org.freshet.formats.internal.input.Row;

/** Finds the names and units of columns in the rows above the data. */
final class Header {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|-+|=+|units?|%|°.|deg ?[cf]|[hkcm]?m[23²³]?|ft|in|h|hrs?|hours?|d|days?|yrs?|years"
              + "|ml|\\S+/(s|d|day|h)|\\d+[sdn]");

  private Header() {}

  /** The layout of a table with these rows above it. */
  static Layout layOut(List<Row> above, List<Row> body, boolean spaced) {
    int width = body.stream().mapToInt(Row::width).max().orElseThrow();
    List<Row> rest = new ArrayList<>(above);
    Row units = null;
    if (rest.size() > 1 && isUnits(last(rest)) && isNames(rest.get(rest.size() - 2), width)) {
      units = rest.remove(rest.size() - 1);
    }
    int at = rest.size() - 1;
    while (at >= 0 && rest.get(at).isComment() && !isNames(rest.get(at), width)) {
      at--;
    }
    Row header = at >= 0 && isNames(rest.get(at), width) ? rest.remove(at) : null;
    List<String> names =
        header == null ? List.of() : aligned(names(header, spaced), body, width, spaced);
    if (header != null && names.isEmpty()) {
      rest.add(header);
    }
    if (at > 0 && header != null && !rest.get(at - 1).isComment()) {
      names = toldApart(names, rest.get(at - 1));
    }
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < Math.max(width, names.size()); i++) {
      int index = i;
      columns.add(
          new Column(
              i,
              i < names.size() ? names.get(i) : "",
              units == null
                  ? ""
                  : units.cell(i).replaceAll("^[(\\[]|[)\\]]$|^[-=]+$|^\\d+[sdnSDN]$", ""),
              body.stream().map(row -> row.cell(index)).toList()));
    }
    return new Layout(rest, header, columns, body, spaced);
  }

  private static Row last(List<Row> rows) {
    return rows.get(rows.size() - 1);
  }

  private static boolean isUnits(Row row) {
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    Predicate<String> isUnit =
        cell ->
            (UNIT.matcher(cell).matches() && !cell.matches("[A-Z]"))
                || UnitText.withoutFlow(cell).isEmpty()
                || cell.matches("(?i)[ymdtj]{2,4}[-/.][ymdtj]{2,3}.*");
    return 2 * filled.stream().filter(isUnit).count() >= filled.size()
        && filled.stream().noneMatch(Vocabulary.TIME::covers);
  }

  private static boolean isNames(Row row, int width) {
    if (row.isComment()) {
      // Prose in a comment may well speak of a date, so there a name must be little else.
      return row.width() > 1
          && row.width() <= width + 2
          && row.cells().stream().noneMatch(cell -> cell.endsWith(":") || TimeText.isTime(cell))
          && row.cells().stream()
              .anyMatch(cell -> Vocabulary.TIME.covers(cell) || cell.matches("(?i)#? ?year"));
    }
    return (row.width() > 1 || width == 1)
        && !row.cell(0).endsWith(":")
        && row.cells().stream()
            .noneMatch(cell -> !NumberText.isDigits(cell) && TimeText.isTime(cell));
  }

  private static List<String> names(Row header, boolean spaced) {
    List<String> names = new ArrayList<>();
    for (String cell : header.cells()) {
      String name =
          names.isEmpty() && header.isComment() ? cell.replaceFirst("^[#%/]+\\s*", "") : cell;
      if (spaced && !names.isEmpty() && name.matches("[(\\[].*|[^(\\[]*[)\\]]")) {
        names.set(names.size() - 1, names.get(names.size() - 1) + " " + name);
      } else if (!spaced || !name.isEmpty()) {
        names.add(name);
      }
    }
    return names;
  }

  /** The names under their columns, where there are more or fewer of them. */
  private static List<String> aligned(
      List<String> names, List<Row> body, int width, boolean spaced) {
    Row first = body.get(0);
    List<String> placed = new ArrayList<>(names);
    for (int i = 0; i + 1 < width && placed.size() < width && i < placed.size(); i++) {
      boolean namesTime = Vocabulary.TIME.occursIn(placed.get(i));
      boolean nextNamed = i + 1 < placed.size() && Vocabulary.TIME.occursIn(placed.get(i + 1));
      if (namesTime && !TimeText.isTime(first.cell(i)) && TimeText.isTime(first.cell(i + 1))) {
        // R leaves its column of row names out of the header.
        placed.add(0, "");
      } else if ((namesTime || placed.get(i).isEmpty())
          && !nextNamed
          && continuesTime(first.cell(i + 1))) {
        placed.add(i + 1, "");
      }
    }
    if (placed.size() == width - 1
        && body.size() > 2
        && IntStream.range(0, body.size())
            .allMatch(i -> body.get(i).cell(0).equals(String.valueOf(i + 1)))) {
      placed.add(0, "");
    }
    if (spaced && placed.size() > width) {
      // Names of several words: only those of the last column can be told.
      boolean oneValue = width == 2 && Vocabulary.TIME.occursIn(placed.get(0));
      return oneValue
          ? List.of(placed.get(0), String.join(" ", placed.subList(1, placed.size())))
          : List.of();
    }
    return placed;
  }

  /** Whether spaces may have cut this cell off a time that has one name. */
  private static boolean continuesTime(String cell) {
    return TimeText.isClock(cell)
        || TimeText.isMeridiem(cell)
        || (cell.matches("[A-Z]{3,4}") && ZoneText.offset(cell).isPresent());
  }

  /** Puts the group names of the row above before names that occur more than once. */
  private static List<String> toldApart(List<String> names, Row groups) {
    List<String> distinct = new ArrayList<>();
    String group = "";
    for (int i = 0; i < names.size(); i++) {
      group = groups.cell(i).isEmpty() ? group : groups.cell(i);
      boolean repeated = groups.width() > 1 && Collections.frequency(names, names.get(i)) > 1;
      distinct.add(
          repeated && !names.get(i).isEmpty()
              ? (group + " " + names.get(i)).strip()
              : names.get(i));
    }
    return distinct;
  }
}
