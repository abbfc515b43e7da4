package org.freshet.formats.internal.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** A sheet's rows as text: numbers as stored, and cells formatted as times in ISO 8601. */
final class SheetRows implements Rows {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|General");
  private static final Pattern TIME_FIELD = Pattern.compile("(?i)[ydhs]|mm");

  /** The last day of the year 9999. */
  private static final int LAST_SERIAL = 2_958_465;

  private final ReadableWorkbook book;
  private final Iterator<Supplier<@Nullable Row>> rows;
  private final Map<String, Boolean> timeFormats = new HashMap<>();

  SheetRows(ReadableWorkbook book, String sheet) throws IOException {
    this.book = book;
    rows =
        book.findSheet(sheet)
            .orElseThrow()
            .openStream()
            .<Supplier<@Nullable Row>>map(
                row ->
                    () ->
                        Row.of(
                            row.getRowNum(), row.stream().map(this::text).toArray(String[]::new)))
            .iterator();
  }

  interface Step<T> {
    T run() throws IOException;
  }

  /** The library meets a damaged workbook with whatever unchecked exception comes first. */
  static <T> T guarded(Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadInputException("the workbook is damaged; save it again as .xlsx or CSV", e);
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    return guarded(() -> Optional.ofNullable(nextFilled())).orElse(null);
  }

  private @Nullable Row nextFilled() {
    Row row = null;
    while (row == null && rows.hasNext()) {
      row = rows.next().get();
    }
    return row;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue().toString();
    }
    double serial = number.doubleValue();
    if (!showsTime(cell) || serial < 0 || serial > LAST_SERIAL) {
      String raw = number.toString();
      return raw.endsWith(".0") ? raw.substring(0, raw.length() - 2) : raw;
    }
    LocalDateTime time = Stamp.localTime(Stamp.ofSerial(serial, book.isDate1904()));
    if (serial < 1) {
      return time.toLocalTime().toString();
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  private boolean showsTime(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return timeFormats.computeIfAbsent(
          format, key -> TIME_FIELD.matcher(LITERALS.matcher(key).replaceAll("")).find());
    }
    // The formats that ECMA-376 builds in for dates and times, East Asian ones included.
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 58 && id != 48 && id != 49);
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
