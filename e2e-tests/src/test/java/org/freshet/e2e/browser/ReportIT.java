package org.freshet.e2e.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.freshet.e2e.browser.QuickGauge.HOSTILE;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.freshet.e2e.Launch;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Reports, opened from a file as a reviewer would, with no server behind them. */
class ReportIT {
  @RegisterExtension final Tab tab = new Tab();

  private final Path report = Launch.scratch().resolve("report.html");

  /** Opens the report, and checks that it has these headings and that every chart is drawn. */
  private Page open(String... headings) {
    Page page = tab.open(report);
    assertThat(page.locator("h2")).containsText(headings);
    assertThat(page.locator("freshet-chart svg").first()).isVisible();
    assertThat(page.locator("freshet-chart:not([data-drawn])")).hasCount(0);
    assertThat(page.locator("#intruder")).hasCount(0);
    assertThat(page.locator("main")).not().containsText(Pattern.compile("NaN|undefined|\\[object"));
    return page;
  }

  private static Locator table(Page page, String caption) {
    return page.getByRole(AriaRole.REGION, new Page.GetByRoleOptions().setName(caption));
  }

  @Test
  void theGaugePagesReportHoldsEveryPartAndFitsThePaper() {
    RunningFreshet freshet = RunningFreshet.shared();
    QuickGauge gauge = QuickGauge.assessed("reported \"it's\"", HOSTILE);
    JsonNode partition = freshet.await(gauge.path() + "/partition", found -> true);
    Locator link = tab.open(freshet.url(), gauge.path()).getByTestId("report-link");
    Download download = link.page().waitForDownload(link::click);
    Assertions.assertThat(download.suggestedFilename()).isEqualTo("freshet-reported_it_s_.html");
    download.saveAs(report);
    link.page().navigate("about:blank");

    Page page = open("Flow", "Results", "Model evidence", "Uncertainty", "Settings");
    assertThat(page.locator("h1")).hasText(HOSTILE);
    assertThat(page.getByTestId("plane")).isVisible();
    assertThat(page.locator("main")).containsText(partition.get("summary").asText());
    assertThat(page.locator("main")).containsText(partition.get("fingerprint").asText());
    assertThat(page.locator("main")).containsText("Peaks are daily means");
    assertThat(page.locator("main")).containsText(Pattern.compile("Freshet\\d+\\.\\d+\\.\\d+"));
    assertThat(page.getByTestId("command"))
        .hasText(
            "freshet analyse RECORD '--gauge=reported \"it'\\''s\"'"
                + " --margins=lognormal --copula=gumbel --report=report.html");

    // A4 less its margins is 186 mm, or 703 pixels.
    page.setViewportSize(703, 1000);
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(703);
  }

  @Test
  void aGaugesReportSaysWhenItIsOutOfDateAndIsRefusedBeforeThereIsOne() throws IOException {
    RunningFreshet freshet = RunningFreshet.shared();
    freshet.send("PUT", "/gauges/outdated", "{}");
    Assertions.assertThat(freshet.request("GET", "/gauges/outdated/report", "").body())
        .contains("404", "no readings yet");

    QuickGauge gauge = QuickGauge.assessed("outdated", "Outdated Bridge");
    freshet.send("PUT", gauge.path(), Map.of("sampling", "threshold:100000"));
    freshet.await(gauge.path() + "/assessment", found -> found.has("stale"));
    Files.writeString(report, freshet.request("GET", gauge.path() + "/report", "").body());
    Page page = open("Results", "Repeating this run");
    assertThat(page.locator(".warnings li").first()).containsText("This is out of date");
    assertThat(page.getByTestId("command")).not().containsText("threshold");
  }

  @Test
  void aTablesColumnNamesStayTextInItsReportsAndTheirCsv() throws IOException {
    Random random = new Random(2);
    StringBuilder csv = new StringBuilder("=1+1,<i id=intruder>\n");
    for (int i = 0; i < 40; i++) {
      double z = random.nextGaussian();
      csv.append(Math.exp(z)).append(',').append(Math.exp(z + random.nextGaussian())).append('\n');
    }
    Path events = Files.writeString(report.resolveSibling("events.csv"), csv);

    Launch.of(
            "copulas", events, "--families=frank,joe", "--posterior", "--json", "--report", report)
        .json();
    Page page = open("The data", "go together", "The posteriors", "Repeating this run");
    assertThat(page.locator("h1")).hasText("=1+1 and <i id=intruder>");
    assertThat(table(page, "Copulas, the best first").locator("tbody tr")).hasCount(2);

    Launch.of(
            "analyse",
            events,
            "--table",
            "--margins=lognormal",
            "--copula=frank",
            "--json",
            "--report",
            report)
        .json();
    open("Results", "Model evidence", "Uncertainty", "Repeating this run");
    Download saved = page.waitForDownload(page.getByLabel("Return levels as CSV")::click);
    Assertions.assertThat(Files.readAllLines(saved.path()).get(0)).contains(",'=1+1,");
  }

  @Test
  void aSimulationsReportHasAFanForEachGauge() {
    List<Path> records =
        List.of(
            SyntheticRecord.file("north", SyntheticRecord.of(6, 1)),
            SyntheticRecord.file("south", SyntheticRecord.of(6, 2)));
    Launch.of(
            "simulate",
            records.get(0),
            records.get(1),
            "--start=1984-08-01",
            "--days=3",
            "--traces=50",
            "--out=traces.csv",
            "--json",
            "--report",
            report)
        .json();
    Page page = open("The traces", "Against the record", "Repeating this run");
    assertThat(page.locator("figcaption")).hasText(new String[] {"north", "south"});
    assertThat(table(page, "between gauges")).containsText("north, south");
  }
}
