package org.freshet.cli.basin;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.freshet.cli.Output;
import org.freshet.cli.read.FileOptions;
import org.freshet.messages.Json;
import org.freshet.messages.basin.Synchrony;
import org.freshet.messages.model.VineDocument;
import org.freshet.simulation.synchrony.RecordSynchrony;
import org.freshet.simulation.synchrony.VineSynchrony;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineStructure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says how often gauges run high or low together, from a vine or from their records. */
@Command(
    name = "synchrony",
    description = "Show how often gauges run high, medium or low together.",
    footer = "%nExample:%n  freshet synchrony basin.csv --months 7,8")
public final class SynchronyCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "VINE|FILE",
      arity = "1..*",
      description = "A vine's JSON file, or the records of 2 to 32 gauges.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--months",
      paramLabel = "MONTH",
      split = ",",
      description = "The months, from 1 to 12. Default: the whole year.")
  List<Integer> months = new ArrayList<>();

  @Option(
      names = "--structure",
      paramLabel = "r|c|d|best",
      description = "The vine to fit to records. Default: r, a regular vine.")
  @Nullable String structure;

  @Option(names = "--seed", paramLabel = "N", description = "The integration's seed. Default: 0.")
  long seed;

  @Mixin FileOptions fileOptions = new FileOptions();
  @Mixin Output output = new Output();

  @Override
  public Integer call() throws IOException {
    Synchrony synchrony = files.size() == 1 && isVine(files.get(0)) ? ofVine() : ofRecords();
    output.warn(synchrony.warnings());
    output.print(synchrony, () -> SynchronyText.of(synchrony));
    return ExitCode.OK;
  }

  private Synchrony ofRecords() {
    VineStructure shape =
        structure == null ? VineStructure.REGULAR : VineStructure.named(structure);
    return new RecordSynchrony(BasinFiles.read(files, fileOptions, output), months)
        .analyse(null, shape, seed);
  }

  private Synchrony ofVine() throws IOException {
    Path file = files.get(0);
    if (!months.isEmpty() || structure != null) {
      throw new BadInputException(
          file + " is a fitted vine, and --months and --structure apply to gauges' records");
    }
    Vine vine;
    try {
      vine = Json.read(Files.readAllBytes(file), VineDocument.class).toVine();
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
    return VineSynchrony.of(vine, seed);
  }

  /** Whether the file is JSON with a vine's field at its top. Gauges' records can be JSON too. */
  private static boolean isVine(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (JsonParser parser = Json.mapper().createParser(Files.newInputStream(file))) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        if (name.equals("edges") || name.equals("variables")) {
          return true;
        }
        parser.nextToken();
        parser.skipChildren();
      }
      return false;
    } catch (JsonProcessingException | CharConversionException notJson) {
      return false;
    }
  }
}
