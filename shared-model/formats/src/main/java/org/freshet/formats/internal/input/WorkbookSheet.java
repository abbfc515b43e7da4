package org.freshet.formats.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook. */
final class WorkbookSheet implements Grid {
  private static final int MAX_SHEETS = 50;

  private final byte[] workbook;
  private final String name;

  private WorkbookSheet(byte[] workbook, String name) {
    this.workbook = workbook;
    this.name = name;
  }

  static WorkbookSheet of(Input input, @Nullable String wanted) throws IOException {
    byte[] workbook;
    try (InputStream bytes = new BoundedStream(input.open(), Limits.WORKBOOK_BYTES)) {
      workbook = bytes.readAllBytes();
    }
    List<String> names = SheetRows.guarded(() -> sheetNames(workbook));
    if (wanted != null) {
      return names.stream()
          .filter(wanted::equalsIgnoreCase)
          .findFirst()
          .map(name -> new WorkbookSheet(workbook, name))
          .orElseThrow(() -> BadInputException.unknown("sheet", wanted, names));
    }
    if (names.size() > MAX_SHEETS) {
      throw new BadInputException("it has " + names.size() + " sheets; choose one with --sheet");
    }
    List<String> tables = new ArrayList<>();
    for (String name : names) {
      if (names.size() == 1 || new WorkbookSheet(workbook, name).holdsTable()) {
        tables.add(name);
      }
    }
    if (tables.size() != 1) {
      throw new BadInputException(
          (tables.isEmpty() ? "no sheet seems to hold a table" : "several sheets hold a table")
              + "; choose one with --sheet: "
              + String.join(", ", tables.isEmpty() ? names : tables));
    }
    return new WorkbookSheet(workbook, tables.get(0));
  }

  private static List<String> sheetNames(byte[] workbook) throws IOException {
    checkExpandedSize(workbook);
    try (ReadableWorkbook book = open(workbook)) {
      return book.getSheets()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .map(Sheet::getName)
          .toList();
    }
  }

  /** Inflates every part, since the sizes that an archive declares can be false. */
  private static void checkExpandedSize(byte[] workbook) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook)).get()) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new BadInputException("this archive is not an .xlsx workbook; unpack it first");
      }
      long total = 0;
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        boolean sheet = part.getName().matches("xl/worksheets/[^/]*");
        long limit = sheet ? Limits.BYTES : Limits.WORKBOOK_BYTES;
        try (InputStream content = new BoundedStream(zip.getInputStream(part), limit)) {
          total += content.transferTo(sheet ? new SheetScan() : OutputStream.nullOutputStream());
        }
        if (total > Limits.BYTES) {
          throw Limits.exceeded(Limits.BYTES >> 20, "MiB, compressed or not");
        }
      }
    }
  }

  private static ReadableWorkbook open(byte[] workbook) throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(workbook), new ReadingOptions(true, false));
  }

  private boolean holdsTable() throws IOException {
    Predicate<String> isValue = cell -> NumberText.isNumber(cell) || TimeText.isTime(cell);
    return sample().stream()
            .filter(row -> row.cells().stream().filter(isValue).count() >= 2)
            .count()
        >= 2;
  }

  @Override
  public Rows open() throws IOException {
    return SheetRows.guarded(() -> new SheetRows(open(workbook), name));
  }

  @Override
  public char delimiter() {
    return NO_DELIMITER;
  }

  @Override
  public String description() {
    return "workbook, sheet " + CellText.quote(name);
  }
}
