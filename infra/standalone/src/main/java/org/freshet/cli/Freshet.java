package org.freshet.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import picocli.CommandLine.Command;

/** The {@code freshet} command. Quarkus starts only for the commands that serve. */
@QuarkusMain
@Command(
    name = "freshet",
    description = "Joint flood risk with honest uncertainty, kept current over Kafka.",
    footer = "%nExample:%n  freshet analyse gauge.csv --unit cfs",
    subcommands = {})
public final class Freshet {
  private Freshet() {}

  public static void main(String[] args) {
    System.exit(Invocation.of(new Freshet()).execute(args));
  }
}
