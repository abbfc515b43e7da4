package org.freshet.cli.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.freshet.cli.OutputFile;
import org.freshet.gateway.report.Provenance;
import org.freshet.gateway.report.ReportPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --report}, which writes a command's result as a page besides printing it. */
public final class ReportOption {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Option(
      names = "--report",
      paramLabel = "X.html",
      description = "Also write a report with charts, as one file that needs no network.")
  @Nullable Path file;

  private List<Path> inputs = List.of();

  public boolean wanted() {
    return file != null;
  }

  /**
   * Notes the files that the command reads, and refuses a report that cannot or must not be
   * written, before any time is spent on fitting.
   */
  public void prepare(List<Path> read) {
    if (file == null) {
      return;
    }
    inputs = new ArrayList<>(read);
    Path rating = line().getParseResult().matchedOptionValue("--rating", null);
    if (rating != null) {
      inputs.add(rating);
    }
    OutputFile.check(line().getCommandSpec(), "--report");
  }

  /** Writes the page of a document, which is made only if a report is wanted. */
  public void write(ReportPage page, Function<Provenance, ?> document) {
    if (file == null) {
      return;
    }
    CommandSpec root = line().getCommandSpec().root();
    List<String> words = new ArrayList<>(List.of(root.name()));
    words.addAll(root.commandLine().getParseResult().originalArgs());
    try {
      Files.writeString(file, page.html(document.apply(Provenance.of(words, inputs))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private CommandLine line() {
    return Objects.requireNonNull(command, "ReportOption must be a mixin").commandLine();
  }
}
