package org.freshet.cli.serve;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.freshet.cli.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code freshet up}. */
@Command(
    name = "up",
    description = "Run every service, with a Kafka broker, in one process.",
    footer = "%nExample:%n  freshet up --port 8080 --data-dir /srv/freshet")
public final class UpCommand implements Callable<Integer> {
  @Mixin ServeOptions options = new ServeOptions();
  @Mixin Output output = new Output();

  @Override
  public Integer call() throws IOException, InterruptedException {
    return options.serve(output, null, (address, api) -> output.print(address, address::text));
  }
}
