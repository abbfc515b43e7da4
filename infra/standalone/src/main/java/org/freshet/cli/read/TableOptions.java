package org.freshet.cli.read;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.freshet.formats.EventTable;
import org.freshet.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that takes a table of events and no gauge's record. */
public final class TableOptions {
  @Mixin ColumnOptions columns = new ColumnOptions();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  @Nullable String decimal;

  @Option(
      names = "--missing",
      paramLabel = "NUMBERS",
      description = "Further numbers that stand for no value, such as 0,-5.")
  @Nullable String missing;

  /** The table, with the columns that {@code --columns} selects. */
  public EventTable read(Path file) {
    Map<String, String> given = new TreeMap<>();
    if (sheet != null) {
      given.put("sheet", sheet);
    }
    if (decimal != null) {
      given.put("decimal", decimal);
    }
    if (missing != null) {
      given.put("missing", missing);
    }
    return EventTable.read(file, ReadOptions.of(given)).select(columns.names());
  }
}
