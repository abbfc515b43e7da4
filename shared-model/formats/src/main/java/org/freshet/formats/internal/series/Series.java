package org.freshet.formats.internal.series;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.LongUnaryOperator;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.messages.reading.PeakCode;
import org.jspecify.annotations.Nullable;

/**
 * One series as its file has it: stamps and unconverted values in the file's order, NaN for gaps.
 */
public final class Series {
  private static final int GAP_WORDS_KEPT = 20;

  private final FileContent file;
  private final Findings findings = new Findings();
  private final Map<String, Integer> gapWords = new LinkedHashMap<>();
  private SeriesLabel label = new SeriesLabel("", "", Quantity.UNSTATED, "");
  private long[] stamps = new long[16];
  private double[] values = new double[16];
  private int size;
  private final Map<Integer, List<PeakCode>> codes = new HashMap<>();
  private boolean annualPeaks;
  private @Nullable ZoneId zone;
  private @Nullable Instant issued;
  private String member = "";

  Series(FileContent file) {
    this.file = file;
  }

  /** Adds a value, or if that is NaN a gap which the file spelt so. */
  public void add(long stamp, double value, String spelling) {
    file.countValue();
    if (size == stamps.length) {
      stamps = Arrays.copyOf(stamps, size + size / 2);
      values = Arrays.copyOf(values, stamps.length);
    }
    stamps[size] = stamp;
    values[size] = value;
    if (Double.isNaN(value)) {
      blank(size, spelling.isEmpty() ? "blank" : CellText.quote(spelling));
    }
    size++;
  }

  /** Adds the value of a field whose format prescribes a decimal point. */
  public void add(long stamp, String value) {
    add(stamp, NumberText.value(value), value);
  }

  /** Turns into gaps the values that equal the file's mark for one. */
  public void markGaps(double mark) {
    if (!Double.isNaN(mark)) {
      markGaps(
          value -> value == mark, BigDecimal.valueOf(mark).stripTrailingZeros().toPlainString());
    }
  }

  void markGaps(DoublePredicate isMark, String spelling) {
    for (int i = 0; i < size; i++) {
      if (isMark.test(values[i])) {
        blank(i, spelling);
      }
    }
  }

  private void blank(int index, String spelling) {
    values[index] = Double.NaN;
    boolean kept = gapWords.size() < GAP_WORDS_KEPT || gapWords.containsKey(spelling);
    gapWords.merge(kept ? spelling : "other text", 1, Integer::sum);
  }

  /** Changes every stamp, for a file that tells their meaning apart from them. */
  public void restamp(LongUnaryOperator change) {
    for (int i = 0; i < size; i++) {
      stamps[i] = change.applyAsLong(stamps[i]);
    }
  }

  public void restamp(int index, long stamp) {
    stamps[index] = stamp;
  }

  public int size() {
    return size;
  }

  public long stamp(int index) {
    return stamps[index];
  }

  double value(int index) {
    return values[index];
  }

  boolean hasValues() {
    return Arrays.stream(values, 0, size).anyMatch(value -> !Double.isNaN(value));
  }

  Map<String, Integer> gapWords() {
    return gapWords;
  }

  /** What was found about this series alone. */
  public Findings findings() {
    return findings;
  }

  public SeriesLabel label() {
    return label;
  }

  public void label(SeriesLabel label) {
    this.label = label;
  }

  boolean annualPeaks() {
    return annualPeaks;
  }

  public void markAnnualPeaks() {
    annualPeaks = true;
  }

  /** Gives its codes to the annual peak that was added last. */
  public void codeLast(List<PeakCode> ofPeak) {
    if (!ofPeak.isEmpty()) {
      codes.put(size - 1, ofPeak);
    }
  }

  List<PeakCode> codes(int index) {
    return codes.isEmpty() ? List.of() : codes.getOrDefault(index, List.of());
  }

  @Nullable ZoneId zone() {
    return zone;
  }

  /** Sets the zone that the file states for its times without an offset. */
  public void zone(@Nullable ZoneId zone) {
    this.zone = zone;
  }

  String member() {
    return member;
  }

  /** Marks the series as this member of an ensemble. */
  public void member(String member) {
    this.member = member;
  }

  public boolean isForecast() {
    return issued != null || !member.isEmpty();
  }

  @Nullable Instant issued() {
    return issued;
  }

  /** Marks the series as a forecast made at this time. */
  public void issued(Instant issued) {
    this.issued = issued;
  }
}
