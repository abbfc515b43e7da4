package org.freshet.cli.basin;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.freshet.cli.OutputFile;
import org.freshet.formats.CsvOutput;
import org.freshet.formats.PiXmlOutput;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.simulation.trace.TracePlan;
import org.freshet.simulation.trace.TraceSink;

/** The file to which traces are streamed: CSV, or a Delft-FEWS PI ensemble. */
final class TraceFile {
  /** More digits than any gauge measures, and few enough not to make ties. */
  private static final int DIGITS = 6;

  private final Path file;

  TraceFile(Path file) {
    this.file = file;
  }

  /** Runs the simulation with a sink that writes to the file, and returns its result. */
  <T> T write(List<String> gauges, TracePlan plan, Function<TraceSink, T> simulation)
      throws IOException {
    try (Writer writer = Files.newBufferedWriter(file)) {
      if (!OutputFile.isXml(file)) {
        return simulation.apply(csv(new CsvOutput(writer), gauges, plan));
      }
      try (PiXmlOutput xml = new PiXmlOutput(writer)) {
        return simulation.apply(ensemble(xml, gauges, plan));
      }
    }
  }

  private static TraceSink csv(CsvOutput csv, List<String> gauges, TracePlan plan) {
    List<String> header = new ArrayList<>(List.of("trace", "date"));
    header.addAll(gauges);
    csv.row(header);
    List<String> dates = plan.dates().stream().map(LocalDate::toString).toList();
    return (trace, flows) -> {
      for (int day = 0; day < dates.size(); day++) {
        List<Object> row = new ArrayList<>(List.of(trace, dates.get(day)));
        for (double[] gauge : flows) {
          row.add(rounded(gauge[day]));
        }
        csv.row(row);
      }
    };
  }

  private static TraceSink ensemble(PiXmlOutput xml, List<String> gauges, TracePlan plan) {
    List<ReadingTime> days = plan.dates().stream().<ReadingTime>map(ReadingTime.Day::new).toList();
    Instant issued = plan.start().atStartOfDay(ZoneOffset.UTC).toInstant();
    return (trace, flows) -> {
      PiXmlOutput.Member member = new PiXmlOutput.Member("freshet", trace, issued);
      for (int gauge = 0; gauge < flows.length; gauge++) {
        double[] values = Arrays.stream(flows[gauge]).map(TraceFile::rounded).toArray();
        xml.member(gauges.get(gauge), "Q.sim", member, days, values);
      }
    };
  }

  /** Millions are written, so this does without decimal arithmetic. */
  private static double rounded(double flow) {
    double scale = Math.pow(10, Math.max(0, Math.min(12, DIGITS - Math.ceil(Math.log10(flow)))));
    return Math.rint(flow * scale) / scale;
  }
}
