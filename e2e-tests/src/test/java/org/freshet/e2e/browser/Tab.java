package org.freshet.e2e.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freshet.e2e.Tools;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A fresh page in the machine's own Chromium for each test. The test fails if the page logs an
 * error, opens a dialog, or asks for anything outside the address that it was opened at.
 */
public final class Tab implements BeforeEachCallback, AfterEachCallback {
  private static final double PATIENCE_MILLIS = 120_000;

  private final List<String> faults = new ArrayList<>();
  private final List<String> allowed = new ArrayList<>(List.of("data:", "blob:"));
  private BrowserContext context;
  private Page page;
  private boolean refusalsExpected;

  /** One browser for all tests, which JUnit closes after the last. */
  private record Chromium(Playwright playwright, Browser browser) implements AutoCloseable {
    static Chromium start(Path program) {
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
      // No name resolves, so neither a page nor the browser itself can reach another machine.
      List<String> flags =
          List.of("--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
      return new Chromium(
          playwright,
          playwright
              .chromium()
              .launch(new BrowserType.LaunchOptions().setExecutablePath(program).setArgs(flags)));
    }

    @Override
    public void close() {
      playwright.close();
    }
  }

  @Override
  public void beforeEach(ExtensionContext test) {
    Path program = Tools.find("chromium", "chromium-browser", "google-chrome");
    Chromium chromium =
        test.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .computeIfAbsent(Chromium.class, key -> Chromium.start(program), Chromium.class);
    context =
        chromium
            .browser()
            .newContext(
                new Browser.NewContextOptions().setViewportSize(1280, 900).setLocale("en-GB"));
    context.setDefaultTimeout(PATIENCE_MILLIS);
    page = context.newPage();
    page.onPageError(faults::add);
    page.onConsoleMessage(
        message -> {
          boolean refusal = message.text().matches(".*responded with a status of 40[13].*");
          if (message.type().equals("error") && !(refusal && refusalsExpected)) {
            faults.add(message.text() + " at " + message.location());
          }
        });
    page.onDialog(
        dialog -> {
          faults.add("a dialog: " + dialog.message());
          dialog.dismiss();
        });
    page.onRequest(
        request -> {
          if (allowed.stream().noneMatch(request.url()::startsWith)) {
            faults.add("a request for " + request.url());
          }
        });
  }

  /** Lets the page go to another server of the test too. */
  public void allow(String server) {
    allowed.add(server + "/");
  }

  /** Lets pass the errors that the browser logs for answers of 401 and 403. */
  public void expectRefusals() {
    refusalsExpected = true;
  }

  /** Opens a view of the dashboard, such as {@code /add}. */
  public Page open(String server, String view) {
    allowed.add(server + "/");
    page.navigate(server + "/#" + view);
    return page;
  }

  /** Opens a file, which may ask for nothing else. */
  Page open(Path file) {
    allowed.removeIf(prefix -> prefix.startsWith("http"));
    allowed.add(file.toUri().toString());
    page.navigate(file.toUri().toString());
    return page;
  }

  @Override
  public void afterEach(ExtensionContext test) {
    if (context != null) {
      context.close();
      assertThat(faults).isEmpty();
    }
  }
}
