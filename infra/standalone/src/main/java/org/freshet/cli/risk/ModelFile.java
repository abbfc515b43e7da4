package org.freshet.cli.risk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.freshet.messages.risk.RiskModel;
import org.freshet.statistics.BadInputException;

/** A command's MODEL: a model file or an assessment. */
public final class ModelFile {
  private static final int MOST_MEGABYTES = 64;

  private ModelFile() {}

  /** Reads it, or refuses it with the file's name and the field. */
  public static RiskModel read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] json = in.readNBytes(MOST_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw new BadInputException("a model is at most " + MOST_MEGABYTES + " MB");
      }
      return RiskModel.read(json);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read (" + e.getMessage() + ")", e);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }
}
