package org.freshet.statistics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the program in the manual, on the sample that it names. */
class LibraryExampleTest {
  private static final Path DOCS = Path.of(System.getProperty("freshet.root"), "docs");
  private static final Pattern BOUNDS = Pattern.compile("lower=(\\S+), upper=(\\S+)]");

  @TempDir Path folder;

  @Test
  void theExamplesIntervalsHoldTheValuesOfTheModelBehindItsSample() throws Exception {
    double u = Math.exp(-Math.pow(1 + 0.12 * (2000 - 820) / 290, -1 / 0.12));
    double v = NormalDistribution.of(5.1, 0.48).cumulativeProbability(Math.log(350));
    double copula =
        Math.exp(-Math.pow(Math.pow(-Math.log(u), 2.4) + Math.pow(-Math.log(v), 2.4), 1 / 2.4));
    double peak = 820 + 290 / 0.12 * (Math.pow(-Math.log(0.99), -0.12) - 1);
    double volume = Math.exp(5.1 + 0.48 * 2.326348);

    List<String> lines = runExample().lines().toList();

    assertThat(lines).hasSize(3);
    assertHolds(lines.get(0), peak);
    assertHolds(lines.get(1), volume);
    assertHolds(lines.get(2), 1 / (1 - u - v + copula));
  }

  private static void assertHolds(String line, double truth) {
    Matcher bounds = BOUNDS.matcher(line);
    assertThat(bounds.find()).as(line).isTrue();
    assertThat(truth)
        .as(line)
        .isBetween(Double.valueOf(bounds.group(1)), Double.valueOf(bounds.group(2)));
  }

  private String runExample() throws Exception {
    String program =
        Files.readString(DOCS.resolve("library.md")).split("```java")[1].split("```")[0];
    Path source = Files.writeString(folder.resolve("DesignFlood.java"), program);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();

    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      Object args = new String[] {DOCS.resolve("samples/floods.csv").toString()};
      loader.loadClass("DesignFlood").getMethod("main", String[].class).invoke(null, args);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }
}
