package org.freshet.e2e.fault;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.freshet.e2e.Launch;

/** A JVM that can be killed and started again, with no environment but the one it is given. */
final class Child {
  static final String HOST = "127.0.0.1";

  /** Below the ports of outgoing connections, one of which could take a killed process's place. */
  private static final AtomicInteger NEXT_PORT =
      new AtomicInteger(ThreadLocalRandom.current().nextInt(15_000, 30_000));

  private final ProcessBuilder builder;
  private final Path log;
  private volatile Process process;

  Child(Path log, Map<String, String> environment, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(Launch.QUICK_START);
    command.addAll(List.of(arguments));
    this.log = log;
    builder =
        new ProcessBuilder(command)
            .directory(log.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(log.toFile()));
    builder.environment().clear();
    builder.environment().putAll(environment);
    Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
  }

  static int freePort() {
    while (true) {
      try (ServerSocket trial =
          new ServerSocket(NEXT_PORT.getAndIncrement(), 1, InetAddress.getByName(HOST))) {
        return trial.getLocalPort();
      } catch (BindException taken) {
        continue;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  void start() {
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the process as {@code kill -9} does. */
  void kill() {
    Process running = process;
    process = null;
    if (running != null) {
      running.destroyForcibly().onExit().join();
    }
  }

  /** Fails if the process has ended though nobody killed it. */
  void requireAlive() {
    Process running = process;
    if (running != null && !running.isAlive()) {
      throw new IllegalStateException(
          "a process ended by itself with status " + running.exitValue() + "; see " + log);
    }
  }
}
