package org.freshet.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A table for a terminal. Columns of numbers are aligned right, and the others left. */
public final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("([<>] ?)?-?[0-9][0-9.,e+-]*%?|-?");

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String... header) {
    this(List.of(header));
  }

  public TextTable(List<String> header) {
    rows.add(List.copyOf(header));
  }

  public void add(String... cells) {
    add(List.of(cells));
  }

  public void add(List<String> cells) {
    if (cells.size() != rows.get(0).size()) {
      throw new IllegalArgumentException(cells + " does not fit the header " + rows.get(0));
    }
    rows.add(List.copyOf(cells));
  }

  /** The table, indented by two spaces, each line with its end. */
  @Override
  public String toString() {
    StringBuilder format = new StringBuilder();
    for (int column = 0; column < rows.get(0).size(); column++) {
      format.append("  ").append(format(column));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(format.toString().formatted(row.toArray()).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private String format(int column) {
    List<String> cells = rows.stream().map(row -> row.get(column)).toList();
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    boolean numbers = cells.stream().skip(1).allMatch(NUMBER.asMatchPredicate());
    return (numbers ? "%" : "%-") + Math.max(1, width) + "s";
  }
}
