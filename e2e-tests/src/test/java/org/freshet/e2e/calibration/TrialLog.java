package org.freshet.e2e.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.freshet.messages.Json;

/** A file of finished trials, one a line, from which a run that was stopped goes on. */
final class TrialLog {
  private final Path file;
  private final Map<Trial.Plan, Trial> finished = new HashMap<>();

  TrialLog(Path file) throws IOException {
    this.file = file;
    if (Files.exists(file)) {
      for (String line : Files.readAllLines(file)) {
        Trial trial = Json.read(line.getBytes(UTF_8), Trial.class);
        finished.put(trial.plan(), trial);
      }
    }
  }

  /** The trial from the file, or else run now and added to it. */
  Trial trial(Trial.Plan plan) {
    return finished.computeIfAbsent(plan, this::run);
  }

  private Trial run(Trial.Plan plan) {
    Trial trial = Trial.of(plan);
    try {
      Files.writeString(file, new String(Json.write(trial), UTF_8) + "\n", CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return trial;
  }
}
