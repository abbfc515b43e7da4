package org.freshet.e2e.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.freshet.e2e.SyntheticRecord.reading;
import static org.freshet.e2e.browser.QuickGauge.HOSTILE;
import static org.freshet.e2e.browser.QuickGauge.NEXT_DAY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;
import org.freshet.messages.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The dashboard as people use it. */
class DashboardIT {
  @RegisterExtension final Tab tab = new Tab();

  private static RunningFreshet freshet() {
    return RunningFreshet.shared();
  }

  @Test
  void aFileIsShownAsUnderstoodAndLoadedOnlyWhenAsked() {
    Page page = tab.open(freshet().url(), "/add");
    page.getByTestId("upload-file")
        .setInputFiles(SyntheticRecord.file("dropped", SyntheticRecord.of(2, 1)));
    assertThat(page.getByTestId("upload-preview")).containsText("730");
    assertThat(page.getByTestId("upload-preview")).containsText("1 Oct 1980");
    assertThat(page.getByTestId("upload-id")).hasValue("dropped");
    Assertions.assertThat(freshet().request("GET", "/gauges/dropped", "").statusCode())
        .isEqualTo(404);

    page.getByTestId("upload-load").click();
    assertThat(page.getByTestId("gauge-name")).hasText("dropped");
    assertThat(page.getByTestId("live-flow")).containsText("m³/s");
    freshet().await("/gauges/dropped/flows", flows -> flows.get("flows").size() == 730);
  }

  @Test
  void aRisingFloodChangesTheOpenPage() {
    QuickGauge gauge = QuickGauge.assessed("watched", "Watched Weir");
    Page page = tab.open(freshet().url(), gauge.path());
    assertThat(page.getByTestId("connection")).hasAttribute("data-state", "live");
    assertThat(page.getByTestId("live-flow")).containsText("m³/s");
    assertThat(page.getByTestId("live-level")).not().containsText("Severe");

    freshet()
        .send(
            "POST",
            gauge.path() + "/readings",
            List.of(
                reading(NEXT_DAY, 80.0),
                reading(NEXT_DAY.plusDays(1), 1500.0),
                reading(NEXT_DAY.plusDays(2), 900.0)));
    assertThat(page.getByTestId("live-flow")).containsText("900 m³/s");
    assertThat(page.getByTestId("live-level")).containsText("Severe");
    assertThat(page.getByTestId("live-rarity")).containsText("year");

    // 900 / 0.3048³ is 31,783.
    page.getByTestId("units").getByText("cfs").click();
    assertThat(page.getByTestId("live-flow")).containsText("31,800 cfs");
  }

  @Test
  void aClickOnThePlaneGivesTheReturnPeriodsOfThePointUnderIt() {
    QuickGauge gauge = QuickGauge.assessed("asked", "Asked Ford");
    Page page = tab.open(freshet().url(), gauge.path());
    Locator plane = page.getByTestId("plane");
    assertThat(plane).hasAttribute("data-drawn", "");
    List<?> pixel = (List<?>) plane.evaluate("c => c.instance.convertToPixel('grid', [150, 60])");
    Locator.ClickOptions there =
        new Locator.ClickOptions()
            .setPosition(
                ((Number) pixel.get(0)).doubleValue(), ((Number) pixel.get(1)).doubleValue());

    Response reply = page.waitForResponse(Pattern.compile("/risk\\?"), () -> plane.click(there));
    JsonNode risk = Json.read(reply.body(), JsonNode.class);
    Assertions.assertThat(risk.at("/event/peak").asDouble()).isBetween(148.0, 152.0);
    Assertions.assertThat(risk.at("/event/volume").asDouble()).isBetween(58.0, 62.0);
    BigDecimal years = risk.at("/returnPeriods/or/estimate").decimalValue();
    Locator row =
        page.getByTestId("what-if")
            .locator("tr", new Locator.LocatorOptions().setHasText("Peak or volume"));
    assertThat(row.locator("strong"))
        .hasText(years.round(new MathContext(2)).stripTrailingZeros().toPlainString());
  }

  @Test
  void savingOneSettingLeavesTheOthersAsTheyWere() {
    String path = "/gauges/edited";
    freshet().send("PUT", path, Map.of("inference", "parametric-bootstrap", "name", "Old Mill"));
    ObjectNode expected = freshet().await(path, found -> true).withObjectProperty("settings");
    Page page = tab.open(freshet().url(), path + "/settings");
    assertThat(page.locator("[name=inference]")).hasValue("parametric-bootstrap");

    page.locator("[name=yearStart]").selectOption("4");
    page.getByTestId("settings-save").click();
    assertThat(page.getByText("Saved.")).isVisible();
    Assertions.assertThat(freshet().get(path).get("settings"))
        .isEqualTo(expected.put("yearStart", 4));
  }

  @Test
  void aHostileNameAndIdStayTextInEveryView() {
    QuickGauge gauge = QuickGauge.assessed("<b id=intruder>a/b#?%", HOSTILE);
    freshet().await(gauge.path() + "/partition", found -> true);
    Page page = tab.open(freshet().url(), "/");
    page.getByTestId("search").fill("intruder");
    assertThat(page.getByTestId("gauge-row").first()).containsText(HOSTILE);
    assertThat(page.locator("#intruder")).hasCount(0);

    for (String view : List.of("", "/design", "/floods", "/evidence", "/uncertainty")) {
      tab.open(freshet().url(), gauge.path() + view).reload();
      assertThat(page.getByTestId("gauge-name")).hasText(HOSTILE);
      assertThat(page.locator("freshet-chart[data-drawn]").first()).isVisible();
      assertThat(page.locator("#intruder")).hasCount(0);
    }
  }
}
