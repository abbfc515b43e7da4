package org.freshet.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.freshet.statistics.BadInputException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What every option that names a file to write has in common. */
public final class OutputFile {
  private OutputFile() {}

  /**
   * Refuses the option's file, before any time is spent on fitting, if it has no folder or is also
   * named by another of the command's arguments.
   */
  public static void check(CommandSpec command, String option) {
    OptionSpec own = command.findOption(option);
    Path file = own.getValue();
    if (file == null) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
      throw new BadInputException(option + " needs a file in a folder that exists, not " + file);
    }
    for (ArgSpec argument : command.args()) {
      for (Path other : argument.equals(own) ? List.<Path>of() : files(argument)) {
        if (same(file, other)) {
          throw new BadInputException(option + " would overwrite " + other);
        }
      }
    }
  }

  /** Whether the name asks for Delft-FEWS PI-XML in place of CSV. */
  public static boolean isXml(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  private static List<Path> files(ArgSpec argument) {
    Object value = argument.getValue();
    Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    return values.filter(Path.class::isInstance).map(Path.class::cast).toList();
  }

  private static boolean same(Path one, Path other) {
    try {
      return (Files.exists(one) && Files.exists(other))
          ? Files.isSameFile(one, other)
          : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
