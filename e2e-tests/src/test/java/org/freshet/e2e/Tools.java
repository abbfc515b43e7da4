package org.freshet.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need beyond a JDK. */
public final class Tools {
  private Tools() {}

  /**
   * The first of these programs that is on the PATH. With none the test is skipped, or fails if the
   * property {@code freshet.tools.required} is set, as it is in CI.
   */
  public static Path find(String... names) {
    List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator));
    Optional<Path> found =
        Stream.of(names)
            .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    String reason = names[0] + " is not on the PATH; .ci/run installs it";
    if (Boolean.getBoolean("freshet.tools.required")) {
      assertThat(found).as(reason).isPresent();
    }
    assumeTrue(found.isPresent(), reason);
    return found.orElseThrow();
  }
}
