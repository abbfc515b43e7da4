package org.freshet.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.freshet.messages.Json;

/** A process of the {@code freshet} launcher, started in a scratch folder. */
public record Launch(Process process, Path folder) {
  public static final Path ROOT = Path.of(System.getProperty("freshet.root"));

  /**
   * Options for a JVM that lives a minute or two and fits little, so that starting is most of it.
   */
  public static final List<String> QUICK_START =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote",
          "-XX:MetaspaceSize=128m");

  /** An environment with {@link #QUICK_START} added to its {@code JAVA_OPTS}. */
  public static Map<String, String> startingQuickly(Map<String, String> environment) {
    Map<String, String> quick = new HashMap<>(environment);
    quick.merge("JAVA_OPTS", String.join(" ", QUICK_START), (own, more) -> own + " " + more);
    return quick;
  }

  /** Starts the launcher with these arguments, each as its {@code toString}. */
  public static Launch of(Object... args) {
    return of(ROOT.resolve("freshet"), Map.of(), List.of(args));
  }

  /** Starts a launcher with more variables in its environment. */
  public static Launch of(Path launcher, Map<String, String> environment, List<?> args) {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    args.stream().map(Object::toString).forEach(command::add);
    Path folder = scratch();
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().put("FRESHET_FEEDS_FOLDER_ROOT", runs().toString());
      builder.environment().putAll(environment);
      Process process =
          builder
              .directory(folder.toFile())
              .redirectOutput(folder.resolve("out").toFile())
              .redirectError(folder.resolve("err").toFile())
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
      return new Launch(process, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A new folder that outlives the test, for a look after a failure. */
  public static Path scratch() {
    try {
      return Files.createTempDirectory(Files.createDirectories(runs()), "run");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path runs() {
    return ROOT.resolve("e2e-tests/target/runs");
  }

  /** A file of agency data beside the checkout. The test is skipped where there is none. */
  public static Path realData(String name) {
    Path file = ROOT.resolve("../shared/data").resolve(name);
    assumeTrue(Files.exists(file), "real gauge files are not part of the project: " + name);
    return file;
  }

  /** Waits for the process to end, and gives its exit status. */
  public int status() {
    return process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
  }

  /** The one JSON document of a run that must succeed. */
  public JsonNode json() {
    assertThat(status()).as(this::err).isZero();
    return Json.read(out().getBytes(StandardCharsets.UTF_8), JsonNode.class);
  }

  public String out() {
    return read("out");
  }

  public String err() {
    return read("err");
  }

  private String read(String name) {
    try {
      return new String(Files.readAllBytes(folder.resolve(name)), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
