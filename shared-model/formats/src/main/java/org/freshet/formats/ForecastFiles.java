package org.freshet.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.freshet.formats.internal.agency.JsonFormats;
import org.freshet.formats.internal.agency.XmlFormats;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Input;
import org.freshet.formats.internal.series.Ensembles;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.table.GaugeTable;
import org.freshet.formats.record.ForecastRecord;
import org.freshet.formats.record.ReadOptions;

/**
 * Reads ensemble forecasts: Delft-FEWS PI as XML or JSON, or a table with a column for each member.
 * Where neither the file nor the options say when a forecast was issued, its first time counts.
 */
public final class ForecastFiles {
  private ForecastFiles() {}

  /** The forecast of each gauge in the file; at least one. */
  public static List<ForecastRecord> read(Path file, ReadOptions options) {
    return Input.read(file, input -> read(input, options));
  }

  /** As {@link #read(Path, ReadOptions)}, from a stream, which is left open. */
  public static List<ForecastRecord> read(InputStream content, String name, ReadOptions options) {
    return Input.read(content, name, input -> read(input, options));
  }

  private static List<ForecastRecord> read(Input input, ReadOptions options) throws IOException {
    FileContent file = new FileContent(input.stem());
    switch (input.syntax()) {
      case XML -> XmlFormats.read(input, file);
      case JSON -> JsonFormats.read(input, file);
      case TEXT, WORKBOOK ->
          GaugeTable.readEnsemble(Grid.of(input, options.sheet()), options, file);
    }
    return Ensembles.of(file, options);
  }
}
