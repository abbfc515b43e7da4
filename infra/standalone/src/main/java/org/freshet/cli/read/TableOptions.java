package org.freshet.cli.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freshet.formats.EventTable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that takes a table of events and no gauge's record. */
public final class TableOptions {
  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description =
          "The table's variables. Default: every numeric column but years and row numbers.")
  List<String> columns = new ArrayList<>();

  @Mixin CellOptions cells = new CellOptions();

  /** The table, with the columns that {@code --columns} selects. */
  public EventTable read(Path file) {
    return cells.readTable(file, columns);
  }
}
