package org.freshet.cli.serve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freshet.cli.Output;
import org.freshet.cli.TextTable;
import org.freshet.cli.analyse.AnalysisOptions;
import org.freshet.formats.record.GaugeRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code freshet send}. Every file is read before any is sent, so a bad one changes nothing. */
@Command(
    name = "send",
    description = {
      "Load gauge records into a running Freshet.",
      "Flood, model and risk options become settings of each gauge that is sent."
    },
    footer = "%nExample:%n  freshet send gauge.rdb --to http://127.0.0.1:8080")
public final class SendCommand implements Runnable {
  record Sent(String id, long accepted, String assessment) {}

  record Receipt(long accepted, List<Sent> gauges) {}

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Gauge records in any format.")
  List<Path> files = List.of();

  @Mixin Destination destination = new Destination();
  @Mixin AnalysisOptions options = new AnalysisOptions();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    Api api = destination.api();
    List<GaugeRecord> records = options.files().readAll(files);
    var progress = output.progress();
    List<Sent> sent = new ArrayList<>();
    for (GaugeRecord record : records) {
      record.warnings().forEach(warning -> output.warn(record.id() + ": " + warning));
      api.configure(record.id(), options::applyTo);
      long accepted = api.upload(record.id(), record.readings());
      sent.add(new Sent(record.id(), accepted, api.url(Api.gauge(record.id()) + "/assessment")));
      progress.report("sending gauges", sent.size(), records.size());
    }
    Receipt receipt = new Receipt(sent.stream().mapToLong(Sent::accepted).sum(), sent);
    output.print(receipt, () -> text(sent));
  }

  private static String text(List<Sent> sent) {
    TextTable table = new TextTable("gauge", "readings accepted", "assessment, once fitted");
    sent.forEach(gauge -> table.add(gauge.id(), "" + gauge.accepted(), gauge.assessment()));
    return table.toString();
  }
}
