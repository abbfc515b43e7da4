package org.freshet.e2e.calibration;

import java.util.Collections;
import java.util.List;

/** A table that can be pasted into the docs. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  MarkdownTable(String title, List<String> header) {
    text.append("### ").append(title).append("\n\n");
    add(header);
    text.append('|')
        .append(String.join("", Collections.nCopies(header.size(), "---|")))
        .append('\n');
  }

  void add(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
