package org.freshet.formats.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.input.Limits;

/** All that a reader took from a file, before any choice or conversion. */
public final class FileContent {
  private final List<Series> series = new ArrayList<>();
  private final Findings findings = new Findings();
  private final String stem;
  private String format = "";
  private String nextPage = "";
  private int values;
  private boolean columnChosen;

  /** Starts on a file whose name, without its extension, is the id of a gauge that has none. */
  public FileContent(String stem) {
    this.stem = stem;
  }

  /** A new series, to be labelled and filled. */
  public Series newSeries() {
    if (series.size() == Limits.SERIES) {
      throw Limits.exceeded(Limits.SERIES, "series");
    }
    Series added = new Series(this);
    series.add(added);
    return added;
  }

  public Series newSeries(SeriesLabel label) {
    Series added = newSeries();
    added.label(label);
    return added;
  }

  void countValue() {
    if (++values > Limits.VALUES) {
      throw Limits.exceeded(Limits.VALUES, "values");
    }
  }

  /** How many values and gaps have been read. */
  public int values() {
    return values;
  }

  public List<Series> series() {
    return Collections.unmodifiableList(series);
  }

  /** Drops the series that name another gauge than this, and gives those names. */
  public List<String> keepOnly(String gauge) {
    List<String> named =
        series.stream()
            .map(each -> each.label().gauge())
            .filter(id -> !id.isEmpty())
            .distinct()
            .toList();
    List<String> matching = SeriesChoice.matching(named, gauge);
    List<String> others = named.stream().filter(id -> !matching.contains(id)).toList();
    series.removeIf(each -> others.contains(each.label().gauge()));
    return others;
  }

  /** The same file with only some of its series. */
  public FileContent part(Predicate<Series> wanted) {
    FileContent part = new FileContent(stem);
    series.stream().filter(wanted).forEach(part.series::add);
    part.findings.addAll(findings);
    part.format = format;
    part.columnChosen = columnChosen;
    return part;
  }

  public boolean hasDischarge() {
    return series.stream()
        .anyMatch(each -> each.label().quantity() == Quantity.DISCHARGE && each.hasValues());
  }

  /** What was found about the file as a whole. */
  public Findings findings() {
    return findings;
  }

  /** Records that the reader has itself picked the column that the user named. */
  public void markColumnChosen() {
    columnChosen = true;
  }

  boolean columnChosen() {
    return columnChosen;
  }

  String stem() {
    return stem;
  }

  public String format() {
    return format;
  }

  public void format(String format) {
    this.format = format;
  }

  /** The address at which a service's reply continues, or nothing. */
  public String nextPage() {
    return nextPage;
  }

  public void nextPage(String address) {
    nextPage = address;
  }
}
