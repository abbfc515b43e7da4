package org.freshet.cli.operations;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.freshet.cli.Output;
import org.freshet.cli.serve.Api;
import org.freshet.cli.serve.Destination;
import org.freshet.messages.Json;
import org.freshet.messages.export.ExportCounts;
import org.freshet.messages.export.ExportReader;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet import}. */
@Command(
    name = "import",
    description = {
      "Restore an export into a running Freshet.",
      "What is there already is not written twice. A damaged file changes nothing."
    },
    footer = "%nExample:%n  freshet import backup.jsonl.gz --to http://127.0.0.1:8080")
public final class ImportCommand implements Callable<Integer> {
  enum Side {
    HERE,
    FILE
  }

  @Parameters(paramLabel = "FILE", description = "A file that freshet export wrote.")
  Path file = Path.of("");

  @Option(
      names = "--prefer",
      paramLabel = "here|file",
      description =
          "Whose settings and deletions hold where the two disagree; readings are merged. Without it, a disagreement is listed and nothing is imported.")
  @Nullable Side prefer;

  @Option(names = "--check", description = "Only check the file, and say what it holds.")
  boolean check;

  @Mixin Destination destination = new Destination();
  @Mixin Output output = new Output();

  @Override
  public Integer call() throws IOException {
    Api api = destination.api();
    ExportReader.Contents contents = verified();
    if (check) {
      output.print(
          contents,
          () ->
              "A sound export of "
                  + contents.exported()
                  + "\n\n"
                  + CountsText.of("held", contents.counts()));
      return 0;
    }
    String query = prefer == null ? "" : "?prefer=" + prefer.name().toLowerCase(Locale.ROOT);
    JsonNode receipt =
        api.stream("/api/v1/import" + query, "application/gzip", BodyPublishers.ofFile(file));
    receipt.path("notes").forEach(note -> output.warn(note.asText()));
    output.print(receipt, () -> text(receipt));
    return 0;
  }

  private ExportReader.Contents verified() throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + " is not a plain file");
    }
    try {
      return ExportReader.verify(file);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static String text(JsonNode receipt) {
    ExportCounts imported = Json.read(receipt.path("imported"), ExportCounts.class);
    long known = receipt.path("alreadyHere").asLong();
    return CountsText.of("imported", imported)
        + (known == 0 ? "" : "\n" + known + " of the file's messages were there already.")
        + (imported.gauges() == 0 ? "" : "\nThe gauges are being assessed.");
  }
}
