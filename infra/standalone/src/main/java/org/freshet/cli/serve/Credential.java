package org.freshet.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The token that a command shows. It is never an argument, which other users could see. */
final class Credential {
  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Show the first token in this file (default: the variable FRESHET_TOKEN).")
  @Nullable Path file;

  @Nullable String token() {
    String token = file == null ? System.getenv("FRESHET_TOKEN") : firstIn(file);
    if (token == null || token.isBlank()) {
      return null;
    }
    // The HTTP client would refuse it too, but repeat it in doing so.
    if (!token.strip().matches("\\p{Graph}+")) {
      throw new BadInputException("a token may hold no spaces, line breaks or special letters");
    }
    return token.strip();
  }

  private static String firstIn(Path file) {
    try {
      return Files.readAllLines(file).stream()
          .map(String::strip)
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .findFirst()
          .orElseThrow(() -> new BadInputException("the file of --token-file holds no token"));
    } catch (IOException e) {
      throw new BadInputException("the file of --token-file cannot be read", e);
    }
  }
}
