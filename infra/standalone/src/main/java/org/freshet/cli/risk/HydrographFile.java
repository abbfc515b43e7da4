package org.freshet.cli.risk;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.cli.OutputFile;
import org.freshet.formats.PiXmlOutput;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.DesignHydrograph;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The file to which a design hydrograph is written for a hydraulic model. */
final class HydrographFile {
  @Option(
      names = "--hydrograph",
      paramLabel = "FILE",
      description =
          "Write the event's hydrograph as CSV, or as PI-XML if FILE ends in .xml. With --design it"
              + " is that of --scenario (default: or) and --method (default: most-likely). MODEL"
              + " must be an assessment.")
  @Nullable Path file;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description = "When a PI-XML hydrograph begins. Default: 2000-01-01.")
  String start = "2000-01-01";

  void write(DesignHydrograph hydrograph, Path target) {

    try {
      Files.writeString(target, OutputFile.isXml(target) ? piXml(hydrograph) : hydrograph.csv());
    } catch (IOException e) {
      throw new BadInputException(
          "--hydrograph: cannot write " + target + "; check its folder and your permissions", e);
    }
  }

  private String piXml(DesignHydrograph hydrograph) {
    Instant first = ReadingTime.parse(start).start(ZoneOffset.UTC);
    long step = Math.round(hydrograph.stepHours() * 3600);
    double[] flows = hydrograph.discharge().stream().mapToDouble(Double::doubleValue).toArray();
    List<ReadingTime> times =
        IntStream.range(0, flows.length)
            .<ReadingTime>mapToObj(i -> new ReadingTime.Moment(first.plusSeconds(i * step)))
            .toList();
    StringWriter text = new StringWriter();
    try (PiXmlOutput xml = new PiXmlOutput(text)) {
      xml.series(hydrograph.gauge(), "Q.design", times, flows);
    }
    return text.toString();
  }
}
