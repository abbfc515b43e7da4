package org.freshet.formats.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.TimeText;

/** Text whose cells are separated by tabs, semicolons, commas, bars or spaces. */
record DelimitedText(Input input, char delimiter) implements Grid {
  /** In order of trust: a comma may also be a decimal mark, and a space may be inside a time. */
  private static final String DELIMITERS = "\t;,| ";

  private static final int HEAD_CHARACTERS = 1 << 18;
  private static final int LINES_SCORED = 200;

  static DelimitedText of(Input input) throws IOException {
    List<String> lines = head(input);
    int[] scores =
        DELIMITERS
            .chars()
            .map(d -> (int) lines.stream().filter(line -> splitsWell(line, (char) d)).count())
            .toArray();
    if (lines.stream().anyMatch(DelimitedText::isSpacedWithoutTabs)) {
      scores[0] = 0;
    }
    int best = Arrays.stream(scores).max().orElseThrow();
    for (int i = 0; i < scores.length; i++) {
      if (scores[i] > 0 && 2 * scores[i] >= best) {
        return new DelimitedText(input, DELIMITERS.charAt(i));
      }
    }
    // One column, or one column of numbers among words.
    for (char delimiter : "\t;,".toCharArray()) {
      if (2 * lines.stream().filter(line -> line.indexOf(delimiter) >= 0).count() > lines.size()) {
        return new DelimitedText(input, delimiter);
      }
    }
    return new DelimitedText(input, ';');
  }

  /** The last lines of the file's start, which lie below any preamble. */
  private static List<String> head(Input input) throws IOException {
    CharBuffer head = CharBuffer.allocate(HEAD_CHARACTERS);
    try (Reader text = input.text()) {
      int read = 0;
      while (read >= 0 && head.hasRemaining()) {
        read = text.read(head);
      }
    }
    List<String> lines =
        head.flip()
            .toString()
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(SAMPLE_ROWS)
            .toList();
    return lines.subList(Math.max(0, lines.size() - LINES_SCORED), lines.size());
  }

  /** A row like this shows that the tabs of the other rows are just white space. */
  private static boolean isSpacedWithoutTabs(String line) {
    String[] cells = line.strip().split(" +", -1);
    return line.indexOf('\t') < 0
        && cells.length > 1
        && TimeText.isTime(cells[0])
        && Arrays.stream(cells).skip(1).anyMatch(NumberText::isNumber);
  }

  /** Whether the delimiter cuts the line into a time and more, or into two numbers or more. */
  private static boolean splitsWell(String line, char delimiter) {
    String[] cells =
        delimiter == ' '
            ? line.strip().split("\\s+", -1)
            : line.split(Pattern.quote(String.valueOf(delimiter)), -1);
    // Tabs may merely pad the ends of lines that have another separator.
    if (cells.length < 2
        || (delimiter == '\t' && line.strip().indexOf('\t') < 0 && line.matches("[^;,]*+[;,].*"))) {
      return false;
    }
    int score = 0;
    for (int i = 0; i < cells.length && score < 2; i++) {
      String cell = CellText.clean(cells[i].replace('"', ' '));
      if (NumberText.isNumber(cell)) {
        score++;
      } else if (TimeText.isTime(cell)) {
        score += 2;
      }
    }
    return score >= 2;
  }

  @Override
  public String description() {
    String separator =
        switch (delimiter) {
          case '\t' -> "tabs";
          case ';' -> "semicolons";
          case ',' -> "commas";
          case '|' -> "bars";
          default -> "spaces";
        };
    return input.encoding().charset().name() + " text separated by " + separator;
  }

  @Override
  public Rows open() throws IOException {
    return new DelimitedRows(input.text(), delimiter);
  }
}
