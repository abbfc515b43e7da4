package org.freshet.e2e.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;

/** A short program that has run to its end, with all that it printed. */
record Program(int status, String output) {
  static ProcessBuilder builder(Map<String, String> environment, Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
    builder.environment().putAll(environment);
    return builder.redirectErrorStream(true);
  }

  static Program run(Map<String, String> environment, Object... command) throws IOException {
    Process process = builder(environment, command).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Program(process.onExit().join().exitValue(), output);
  }

  /** The output of a program that must succeed. */
  static String output(Object... command) throws IOException {
    Program program = run(Map.of(), command);
    assertThat(program.status).as(program.output).isZero();
    return program.output;
  }
}
