package org.freshet.cli.read;

import java.util.HashMap;
import java.util.Map;
import org.freshet.formats.record.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that gauge records and tables of events share. */
final class CellOptions {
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
