package org.freshet.cli.risk;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freshet.formats.EventTable;
import org.freshet.messages.risk.StructureDocument;
import org.freshet.messages.risk.StructureDocument.Row;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that add the {@code structure} scenario. */
final class StructureOptions {
  private static final Pattern UNIT = Pattern.compile("[(\\[]([^)\\]]*)");

  @Option(
      names = "--weights",
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      description = "A structure whose response is A x peak + B x volume.")
  @Nullable List<Double> weights;

  @Option(
      names = "--reservoir",
      paramLabel = "TABLE",
      description =
          "A reservoir whose response is its highest level: a table with the columns level,"
              + " storage (hm3) and outflow (m3/s). Each flood finds it at the first row.")
  @Nullable Path reservoir;

  @Nullable StructureDocument read() {
    if (weights == null && reservoir == null) {
      return null;
    }
    return new StructureDocument(weights, reservoir == null ? null : rows(reservoir));
  }

  private static List<Row> rows(Path file) {
    EventTable all = EventTable.read(file);
    EventTable table = all.select(List.of("level", "storage", "outflow"));
    if (table.rows() < all.rows()) {
      throw new BadInputException(file + ": every row needs a level, a storage and an outflow");
    }
    requireUnit(file, table.numericColumns().get(1), "hm3", "mm3", "mcm");
    requireUnit(file, table.numericColumns().get(2), "m3/s", "cms", "cumecs");
    double[] level = table.column("level");
    double[] storage = table.column("storage");
    double[] outflow = table.column("outflow");
    return IntStream.range(0, level.length)
        .mapToObj(i -> new Row(level[i], storage[i], outflow[i]))
        .toList();
  }

  /** Refuses a heading that names a unit in brackets, unless it is a spelling of the right one. */
  private static void requireUnit(Path file, String heading, String... spellings) {
    Matcher unit = UNIT.matcher(heading.replace('³', '3').toLowerCase(Locale.ROOT));
    if (unit.find() && !List.of(spellings).contains(unit.group(1).strip())) {
      throw new BadInputException(file + ": convert '" + heading + "' to " + spellings[0]);
    }
  }
}
