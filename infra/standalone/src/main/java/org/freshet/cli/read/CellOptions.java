package org.freshet.cli.read;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freshet.formats.EventTable;
import org.freshet.formats.record.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that gauge records and tables of events share. */
public final class CellOptions {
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

  /** A table of events with these of its columns, or given none with all that are variables. */
  public EventTable readTable(Path file, List<String> columns) {
    return EventTable.read(file, with(new HashMap<>())).select(columns);
  }

  /** These options together with others by name, of which those that are null were not given. */
  ReadOptions with(Map<String, @Nullable String> others) {
    Map<String, @Nullable String> all = new HashMap<>(others);
    all.put("sheet", sheet);
    all.put("decimal", decimal);
    all.put("missing", missing);
    Map<String, String> given = new HashMap<>();
    all.forEach(
        (name, value) -> {
          if (value != null) {
            given.put(name, value);
          }
        });
    return ReadOptions.of(given);
  }
}
