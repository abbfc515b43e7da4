package org.freshet.cli.operations;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.freshet.cli.CommandFailure;
import org.freshet.cli.Output;
import org.freshet.cli.serve.Api;
import org.freshet.cli.serve.Destination;
import org.freshet.messages.export.ExportCounts;
import org.freshet.messages.export.ExportReader;
import org.freshet.statistics.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code freshet export}. The file is replaced only by one that has been read back whole. */
@Command(
    name = "export",
    description = "Save a running Freshet's readings, settings, forecasts, alerts and history.",
    footer = "%nExample:%n  freshet export backup.jsonl.gz --to http://127.0.0.1:8080")
public final class ExportCommand implements Callable<Integer> {
  record Receipt(String file, Instant exported, ExportCounts saved) {}

  @Parameters(paramLabel = "FILE", description = "The file to write, or an export to replace.")
  Path file = Path.of("");

  @Mixin Destination destination = new Destination();
  @Mixin Output output = new Output();

  @Override
  public Integer call() throws IOException {
    Api api = destination.api();
    Path target = Files.exists(file) ? replaceable(file.toRealPath()) : file.toAbsolutePath();
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException(folder + " is not a folder that can be written to");
    }
    Path draft = Files.createTempFile(folder, ".freshet-export", ".part");
    draft.toFile().deleteOnExit();
    try {
      ExportReader.Contents contents = download(api, draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      output.print(
          new Receipt(target.toString(), contents.exported(), contents.counts()),
          () -> "Saved to " + target + "\n\n" + CountsText.of("saved", contents.counts()));
    } finally {
      Files.deleteIfExists(draft);
    }
    long letters =
        api.send("GET", DeadLettersCommand.PATH + "?limit=1", null).path("open").asLong();
    if (letters > 0) {
      output.warn(
          "no export holds dead letters, and " + letters + " are open (freshet dead-letters)");
    }
    return 0;
  }

  /** A slip of the hand must not replace a gauge's record with an export. */
  private static Path replaceable(Path existing) throws IOException {
    if (!Files.isRegularFile(existing)
        || (Files.size(existing) > 0 && !ExportReader.isExport(existing))) {
      throw new BadInputException(existing + " exists and is not an export; choose another name");
    }
    return existing;
  }

  private static ExportReader.Contents download(Api api, Path draft) throws IOException {
    try (InputStream body = api.download("/api/v1/export");
        FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      body.transferTo(Channels.newOutputStream(channel));
      channel.force(true);
      return ExportReader.verify(draft);
    } catch (IOException | BadInputException e) {
      throw new CommandFailure("nothing was saved: " + e.getMessage(), e);
    }
  }
}
