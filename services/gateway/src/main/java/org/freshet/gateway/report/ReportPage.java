package org.freshet.gateway.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.freshet.messages.Json;

/**
 * A report as one HTML file: its document as JSON, and the dashboard's code to draw it. No text of
 * a user's is ever written as markup, and the page's policy lets it run these scripts alone and
 * fetch nothing.
 */
public enum ReportPage {
  ASSESSMENT("/js/report/assessment.js"),
  COPULAS("/js/report/copulas.js"),
  SIMULATION("/js/report/simulation.js");

  private static final String CHART_LIBRARY = "/_static/echarts/6.0.0/dist/echarts.min.js";

  private static final List<String> STYLES =
      List.of("base", "controls", "tables", "charts", "report");

  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en" data-theme="light" data-renderer="svg">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src '%s' '%s'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Freshet report</title>
      <link rel="icon" href="data:,">
      <style>%s</style>
      </head>
      <body>
      <noscript>This report draws its tables and charts with JavaScript, which is off.</noscript>
      <script type="application/json" id="report-data">%s</script>
      <script>%s</script>
      <script type="module">%s</script>
      </body>
      </html>
      """;

  private final String entry;

  ReportPage(String entry) {
    this.entry = entry;
  }

  /** The page of a document that has the fields which this kind's script reads. */
  public String html(Object document) {
    String library = inline(Resources.served(CHART_LIBRARY));
    String code = inline(ModuleBundle.of(entry, Resources::served));
    String style =
        STYLES.stream().map(name -> Resources.served("/css/" + name + ".css")).collect(joining());
    String json = new String(Json.write(document), UTF_8).replace("<", "\\u003c");
    return PAGE.formatted(hash(library), hash(code), style, json, library, code);
  }

  /** A script as a browser will hash it, with nothing in it that could end its element. */
  private static String inline(String script) {
    return script.replaceAll("\r\n?", "\n").replaceAll("(?i)<(?=/script|!--)", "\\\\x3c");
  }

  private static String hash(String script) {
    return "sha256-" + Base64.getEncoder().encodeToString(sha256().digest(script.getBytes(UTF_8)));
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
