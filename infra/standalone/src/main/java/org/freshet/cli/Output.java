package org.freshet.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.freshet.messages.Json;
import org.freshet.statistics.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's result on standard output, and all else on standard error. */
public final class Output {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  public boolean json() {
    return json;
  }

  /** Prints the document with {@code --json}, and otherwise the text. */
  public void print(Object document, Supplier<String> text) {
    out().println(json ? Json.pretty(document) : printable(text.get().stripTrailing()));
  }

  /** Standard output, for a result that is streamed. Flush it when done. */
  public PrintWriter out() {
    return line().getOut();
  }

  /** Tells the user something that is no part of the result. */
  public void note(String message) {
    line().getErr().println(printable(message));
  }

  public void warn(String warning) {
    note("warning: " + warning);
  }

  public void warn(List<String> warnings) {
    warnings.forEach(this::warn);
  }

  /** Refuses the file of an option such as {@code --out}, if it cannot or must not be written. */
  public void checkFile(String option) {
    OutputFile.check(line().getCommandSpec(), option);
  }

  /** Shows the progress of work that turns out to be long. */
  public Progress progress() {
    return new ProgressLines(line().getErr(), System::nanoTime);
  }

  /** The text without the control characters by which a file could steer a terminal. */
  static String printable(String text) {
    return text.replace("\r\n", "\n").replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }

  private CommandLine line() {
    return Objects.requireNonNull(command, "Output must be a mixin").commandLine();
  }
}
