package org.freshet.statistics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** A table of values computed elsewhere, from the test resources' {@code reference} folder. */
public record ReferenceTable(List<Row> rows) {

  /** One line of a table. */
  public record Row(List<String> header, List<String> cells) {
    public String text(String column) {
      return cells.get(header.indexOf(column));
    }

    public double number(String column) {
      return Double.parseDouble(text(column));
    }

    /** A cell of numbers between spaces, each with or without a {@code name=} before it. */
    public double[] numbers(String column) {
      return Arrays.stream(text(column).split(" "))
          .filter(word -> !word.isEmpty())
          .mapToDouble(word -> Double.parseDouble(word.substring(word.indexOf('=') + 1)))
          .toArray();
    }

    @Override
    public String toString() {
      return String.join(",", cells);
    }
  }

  public static ReferenceTable read(String name) {
    try (InputStream in = ReferenceTable.class.getResourceAsStream("/reference/" + name)) {
      List<List<String>> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .map(line -> List.of(line.split(",", -1)))
              .toList();
      return new ReferenceTable(
          lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public ReferenceTable where(String column, String value) {
    return new ReferenceTable(rows.stream().filter(row -> row.text(column).equals(value)).toList());
  }

  public double[] column(String name) {
    return rows.stream().mapToDouble(row -> row.number(name)).toArray();
  }
}
