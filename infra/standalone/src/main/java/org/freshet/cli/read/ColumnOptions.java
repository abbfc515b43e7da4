package org.freshet.cli.read;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The choice of a table's variables, for a command that has {@link FileOptions} too. */
public final class ColumnOptions {
  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description =
          "The table's variables. Default: every numeric column but years and row numbers.")
  List<String> columns = new ArrayList<>();

  /** The names given, if any. */
  public List<String> names() {
    return List.copyOf(columns);
  }
}
