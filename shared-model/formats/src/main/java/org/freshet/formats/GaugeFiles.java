package org.freshet.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.freshet.formats.internal.agency.JsonFormats;
import org.freshet.formats.internal.agency.UsgsRdb;
import org.freshet.formats.internal.agency.XmlFormats;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Input;
import org.freshet.formats.internal.input.Limits;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Records;
import org.freshet.formats.internal.table.GaugeTable;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.statistics.BadInputException;

/**
 * Reads gauge records from any supported format, which it tells from the content. A file is read
 * whole or refused with a {@link BadInputException} that names it, the line and the cause.
 */
public final class GaugeFiles {
  private GaugeFiles() {}

  /** The bytes of heap that reading the largest file may take. */
  public static long heapNeeded() {
    return (long) Limits.VALUES * Limits.HEAP_PER_VALUE;
  }

  /** The record of each gauge in the file that has discharge; at least one. */
  public static List<GaugeRecord> read(Path file, ReadOptions options) {
    return Input.read(file, input -> read(input, options));
  }

  /** As {@link #read(Path, ReadOptions)}, from a stream, which is left open. */
  public static List<GaugeRecord> read(InputStream content, String name, ReadOptions options) {
    return Input.read(content, name, input -> read(input, options));
  }

  /** The file's only record, or the one that the options choose. */
  public static GaugeRecord readOne(Path file, ReadOptions options) {
    return Input.read(file, input -> one(read(input, options)));
  }

  /** As {@link #readOne(Path, ReadOptions)}, from a stream, which is left open. */
  public static GaugeRecord readOne(InputStream content, String name, ReadOptions options) {
    return Input.read(content, name, input -> one(read(input, options)));
  }

  private static List<GaugeRecord> read(Input input, ReadOptions options) throws IOException {
    return Records.of(content(input, options), options);
  }

  static FileContent content(Input input, ReadOptions options) throws IOException {
    FileContent file = new FileContent(input.stem());
    switch (input.syntax()) {
      case XML -> XmlFormats.read(input, file);
      case JSON -> JsonFormats.read(input, file);
      case TEXT, WORKBOOK -> readTable(Grid.of(input, options.sheet()), options, file);
    }
    return file;
  }

  private static void readTable(Grid grid, ReadOptions options, FileContent file)
      throws IOException {
    if (UsgsRdb.recognises(grid)) {
      UsgsRdb.read(grid, options, file);
    } else {
      GaugeTable.read(grid, options, file);
    }
  }

  private static GaugeRecord one(List<GaugeRecord> records) {
    if (records.size() > 1) {
      throw new BadInputException(
          "it holds "
              + records.size()
              + " gauges; choose one with --gauge: "
              + CellText.list(records.stream().map(GaugeRecord::id).toList()));
    }
    return records.get(0);
  }
}
