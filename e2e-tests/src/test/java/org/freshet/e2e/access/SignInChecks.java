package org.freshet.e2e.access;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.freshet.e2e.access.GuardedFreshet.GAUGE;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.freshet.e2e.SyntheticRecord;
import org.freshet.e2e.browser.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The dashboard with a token and with OIDC. {@link GuardedIT} runs these. */
abstract class SignInChecks {
  @RegisterExtension final Tab tab = new Tab();

  private final GuardedFreshet guarded;

  SignInChecks(GuardedFreshet guarded) {
    this.guarded = guarded;
  }

  private Page open(String view) {
    tab.allow(guarded.provider.url());
    tab.expectRefusals();
    return tab.open(guarded.freshet.url(), view);
  }

  private static Locator button(Page page, String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  private static void signIn(Page page, String token) {
    page.locator("input[type=password]").fill(token);
    button(page, "Sign in").click();
  }

  private void assertStreamAndReportWork(Page page) {
    guarded.awaitAssessment();
    assertThat(page.getByTestId("gauge-name")).hasText("weir");
    assertThat(page.getByTestId("connection")).hasAttribute("data-state", "live");
    Download report = page.waitForDownload(page.getByTestId("report-link")::click);
    Assertions.assertThat(report.path()).content().contains("returnLevels");
  }

  @Test
  void aReadTokenShowsEverythingAndIsToldThatItCannotWrite() {
    Page page = open(GAUGE);
    List<String> addresses = new ArrayList<>();
    page.onRequest(request -> addresses.add(request.url()));
    signIn(page, "planted-wrong-token-0123");
    assertThat(page.getByTestId("sign-in")).containsText("no such token");
    signIn(page, GuardedFreshet.READ);

    assertStreamAndReportWork(page);
    assertThat(page.getByTestId("account")).hasText("Read only");
    open("/add")
        .getByTestId("upload-file")
        .setInputFiles(SyntheticRecord.file("unwanted", SyntheticRecord.of(1, 1)));
    assertThat(page.locator("main")).containsText("may only read");
    String kept =
        page.evaluate("JSON.stringify([localStorage, sessionStorage])")
            + page.context().cookies().get(0).value;
    Assertions.assertThat(addresses + kept).doesNotContain(GuardedFreshet.PLANTED);
    Assertions.assertThat(page.evaluate("document.cookie")).isEqualTo("");

    button(page, "Sign out").click();
    assertThat(page.getByTestId("sign-in")).isVisible();
    Assertions.assertThat(page.context().cookies()).isEmpty();
  }

  @Test
  void aWriteTokenLoadsAFileAndASessionThatEndsClearsThePage() {
    Page page = open("/add");
    signIn(page, GuardedFreshet.WRITE);
    page.getByTestId("upload-file")
        .setInputFiles(SyntheticRecord.file("dropped", SyntheticRecord.of(1, 1)));
    page.getByTestId("upload-load").click();
    assertThat(page.getByTestId("live-flow")).containsText("m³/s");

    page.context().clearCookies();
    open("/");
    assertThat(page.getByTestId("sign-in")).containsText("Your session has ended");
    assertThat(page.getByTestId("connection")).isHidden();
  }

  @Test
  void theCodeFlowComesBackToThePageThatWasAskedFor() {
    guarded.provider.atKeyboard = "freshet-read";
    Page page = open(GAUGE);
    button(page, "Sign in with your account").click();

    assertStreamAndReportWork(page);
    assertThat(page.getByTestId("account")).hasText("freshet-read · Read only");
    button(page, "Sign out").click();
    assertThat(page.getByTestId("sign-in")).isVisible();
    Assertions.assertThat(page.context().cookies()).isEmpty();

    guarded.provider.atKeyboard = "visitor";
    button(page, "Sign in with your account").click();
    assertThat(page.getByTestId("sign-in")).containsText("visitor has no role");
  }
}
