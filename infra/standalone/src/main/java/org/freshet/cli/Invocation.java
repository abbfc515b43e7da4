package org.freshet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.freshet.statistics.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** How every command is run: its streams, its {@code --help}, and what a failure prints. */
public final class Invocation {
  private Invocation() {}

  public static CommandLine of(Object command) {
    CommandLine line = new CommandLine(command);
    addHelp(line);
    return line.setOut(writer(System.out))
        .setErr(writer(System.err))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setParameterExceptionHandler((failure, args) -> misused(failure))
        .setExecutionExceptionHandler((failure, failed, parsed) -> failed(failure, failed));
  }

  private static void addHelp(CommandLine line) {
    line.getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false);
    line.getSubcommands().values().stream().distinct().forEach(Invocation::addHelp);
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
  }

  private static int misused(ParameterException failure) {
    CommandLine line = failure.getCommandLine();
    String message =
        failure.getCause() instanceof BadInputException cause
            ? cause.getMessage()
            : failure.getMessage();
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += "; did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    String help = " (see " + line.getCommandSpec().qualifiedName() + " --help)";
    return refuse(line, message + help, ExitCode.USAGE);
  }

  private static int failed(Exception failure, CommandLine line) {
    Exception cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause instanceof BadInputException) {
      return refuse(line, String.valueOf(cause.getMessage()), ExitCode.USAGE);
    }
    if (cause instanceof FileSystemException file) {
      return refuse(line, file.getFile() + ": " + reason(file), ExitCode.USAGE);
    }
    if (cause instanceof CommandFailure) {
      return refuse(line, String.valueOf(cause.getMessage()), ExitCode.SOFTWARE);
    }
    line.getErr().println("freshet: this is a fault in Freshet, not in your input:");
    failure.printStackTrace(line.getErr());
    return ExitCode.SOFTWARE;
  }

  private static String reason(FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure.getReason() == null ? "cannot be used" : failure.getReason();
  }

  private static int refuse(CommandLine line, String message, int status) {
    line.getErr().println("freshet: " + Output.printable(message));
    return status;
  }
}
