package org.freshet.cli.main;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.freshet.cli.Invocation;
import org.freshet.cli.analyse.AnalyseCommand;
import org.freshet.cli.basin.SimulateCommand;
import org.freshet.cli.basin.SynchronyCommand;
import org.freshet.cli.basin.VineCommand;
import org.freshet.cli.copulas.CopulasCommand;
import org.freshet.cli.events.EventsCommand;
import org.freshet.cli.follow.FollowCommand;
import org.freshet.cli.margins.MarginalsCommand;
import org.freshet.cli.operations.DeadLettersCommand;
import org.freshet.cli.operations.ExportCommand;
import org.freshet.cli.operations.ImportCommand;
import org.freshet.cli.partition.PartitionCommand;
import org.freshet.cli.read.ReadCommand;
import org.freshet.cli.risk.RiskCommand;
import org.freshet.cli.serve.DemoCommand;
import org.freshet.cli.serve.SendCommand;
import org.freshet.cli.serve.UpCommand;
import picocli.CommandLine.Command;

/** The {@code freshet} command. Quarkus starts only for the commands that serve. */
@QuarkusMain
@Command(
    name = "freshet",
    description = "Joint flood risk with honest uncertainty, kept current over Kafka.",
    footer = "%nExample:%n  freshet analyse gauge.csv --unit cfs",
    subcommands = {
      DemoCommand.class,
      UpCommand.class,
      SendCommand.class,
      FollowCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      DeadLettersCommand.class,
      ReadCommand.class,
      EventsCommand.class,
      AnalyseCommand.class,
      MarginalsCommand.class,
      CopulasCommand.class,
      RiskCommand.class,
      PartitionCommand.class,
      VineCommand.class,
      SynchronyCommand.class,
      SimulateCommand.class
    })
public final class Freshet {
  Freshet() {}

  public static void main(String[] args) {
    System.exit(Invocation.of(new Freshet()).execute(args));
  }
}
