package org.freshet.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.cli.Invocation;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Holds the README and the pages under docs to the files and the commands that exist. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("freshet.root")).normalize();
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final Pattern COMMAND = Pattern.compile("\\./freshet (.*)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");

  /** A comment, a redirection or the next command. */
  private static final Pattern END_OF_ARGUMENTS = Pattern.compile("(#|2?>|<|\\||&|;).*");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<MatchResult> links(Path page) throws IOException {
    return LINK.matcher(prose(page)).results().toList();
  }

  /** The anchors as GitHub makes them. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).strip().toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }

  private static List<List<String>> commands(Path page) throws IOException {
    return CODE_BLOCK
        .matcher(Files.readString(page))
        .results()
        .flatMap(block -> COMMAND.matcher(block.group().replaceAll("\\\\\\R", " ")).results())
        .map(command -> arguments(command.group(1)))
        .toList();
  }

  private static List<String> arguments(String line) {
    return WORD.matcher(line)
        .results()
        .map(MatchResult::group)
        .takeWhile(END_OF_ARGUMENTS.asMatchPredicate().negate())
        .map(word -> word.replaceAll("['\"]", ""))
        .toList();
  }

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link : links(page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target) || !(anchor.isEmpty() || anchors(target).contains(anchor))) {
          broken.add(ROOT.relativize(page) + " " + link.group().substring(1));
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    Path index = ROOT.resolve("docs/README.md");
    assertThat(links(index).stream().map(link -> link.group(1)))
        .containsAll(
            pages().stream()
                .map(page -> page.getFileName().toString())
                .filter(name -> !name.equals("README.md"))
                .toList());
  }

  @Test
  void everyCommandLineParsesAndItsSamplesExist() throws IOException {
    List<String> faults = new ArrayList<>();
    CommandLine freshet = Invocation.of(new Freshet());
    for (Path page : pages()) {
      for (List<String> command : commands(page)) {
        String where = ROOT.relativize(page) + " " + command + ": ";
        try {
          freshet.parseArgs(command.toArray(String[]::new));
        } catch (ParameterException e) {
          faults.add(where + e.getMessage());
        }
        command.stream()
            .filter(word -> word.startsWith("docs/") && !Files.exists(ROOT.resolve(word)))
            .forEach(word -> faults.add(where + "no file " + word));
      }
    }
    assertThat(commands(ROOT.resolve("docs/walkthrough.md"))).isNotEmpty();
    assertThat(faults).isEmpty();
  }
}
