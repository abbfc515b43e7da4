package org.freshet.cli.read;

import java.nio.file.Path;
import java.util.HashMap;
import org.freshet.formats.EventTable;
import picocli.CommandLine.Mixin;

/** The options of a command that takes a table of events and no gauge's record. */
public final class TableOptions {
  @Mixin ColumnOptions columns = new ColumnOptions();
  @Mixin CellOptions cells = new CellOptions();

  /** The table, with the columns that {@code --columns} selects. */
  public EventTable read(Path file) {
    return EventTable.read(file, cells.with(new HashMap<>())).select(columns.names());
  }
}
