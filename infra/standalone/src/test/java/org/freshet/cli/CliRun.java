package org.freshet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.freshet.messages.Json;

/** One run of a command inside the test's JVM, and what it printed. */
public record CliRun(int status, String out, String err) {

  /** Runs the command with these arguments, each as its {@code toString}. */
  public static CliRun of(Object command, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Invocation.of(command)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new CliRun(status, out.toString(), err.toString());
  }

  /** A file of agency data beside the checkout. The test is skipped where there is none. */
  public static Path realData(String name) {
    Path file = Path.of(System.getProperty("freshet.root"), "../shared/data", name);
    assumeTrue(Files.exists(file), "real gauge files are not part of the project: " + name);
    return file;
  }

  /** The one JSON document of a run that must have succeeded. */
  public JsonNode json() {
    assertThat(status).as(err).isZero();
    return Json.read(out.getBytes(UTF_8), JsonNode.class);
  }

  /** The message of a run that must have been refused as bad input. */
  public String refusal() {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ", "Exception");
    return err;
  }
}
