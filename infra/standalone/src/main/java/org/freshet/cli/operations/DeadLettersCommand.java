package org.freshet.cli.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Callable;
import org.freshet.cli.Output;
import org.freshet.cli.TextTable;
import org.freshet.cli.serve.Api;
import org.freshet.cli.serve.Destination;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet dead-letters}. */
@Command(
    name = "dead-letters",
    description = "List the messages that a running Freshet could not use, and send them again.",
    footer = {
      "%nExample:",
      "  freshet dead-letters",
      "  freshet dead-letters --show readings-0-17 > message.json",
      "  freshet dead-letters --resend readings-0-17 --body message.json"
    })
public final class DeadLettersCommand implements Callable<Integer> {
  static final String PATH = "/api/v1/dead-letters";
  private static final String EVERY = "all";

  /** The one thing to do besides listing. */
  static final class Action {
    @Option(names = "--show", paramLabel = "ID", description = "Print a letter's message.")
    @Nullable String show;

    @Option(names = "--resend", paramLabel = "ID|all", description = "Send a message again.")
    @Nullable String resend;

    @Option(names = "--discard", paramLabel = "ID|all", description = "Close a letter unsent.")
    @Nullable String discard;
  }

  record Receipt(List<JsonNode> letters) {}

  @ArgGroup Action action = new Action();

  @Option(names = "--body", paramLabel = "FILE", description = "The corrected message to resend.")
  @Nullable Path body;

  @Option(names = "--closed", description = "Also list letters that were resent or discarded.")
  boolean closed;

  @Option(names = "--limit", paramLabel = "N", description = "List the newest N (default 100).")
  int limit = 100;

  @Mixin Destination destination = new Destination();
  @Mixin Output output = new Output();

  @Override
  public Integer call() throws IOException {
    Api api = destination.api();
    if (body != null && (action.resend == null || action.resend.equals(EVERY))) {
      throw new BadInputException("--body corrects one letter; name it with --resend ID");
    }
    if (action.show != null) {
      show(api.send("GET", letter(action.show), null));
    } else if (action.resend != null) {
      return report(
          action.resend.equals(EVERY)
              ? every(api, "POST", PATH + "/resend")
              : List.of(resend(api, action.resend)));
    } else if (action.discard != null) {
      return report(
          action.discard.equals(EVERY)
              ? every(api, "DELETE", PATH)
              : List.of(api.send("DELETE", letter(action.discard), null)));
    } else {
      JsonNode list =
          api.send("GET", PATH + "?limit=" + limit + (closed ? "&state=all" : ""), null);
      output.print(list, () -> listing(list));
    }
    return 0;
  }

  private JsonNode resend(Api api, String id) throws IOException {
    byte[] corrected = body == null ? new byte[0] : corrected(body);
    return api.stream(
        letter(id) + "/resend", "application/json", BodyPublishers.ofByteArray(corrected));
  }

  private static byte[] corrected(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException("--body " + file + " is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((1 << 20) + 1);
      if (bytes.length == 0 || bytes.length > 1 << 20) {
        throw new BadInputException("--body " + file + " is empty, or over a message's 1 MB");
      }
      return bytes;
    }
  }

  private void show(JsonNode whole) {
    output.print(
        whole,
        () -> {
          if (!whole.hasNonNull("value")) {
            throw new BadInputException(
                "the letter has no copy of its message, which was empty or over 600 kB");
          }
          return new String(Base64.getDecoder().decode(whole.get("value").asText()), UTF_8);
        });
  }

  private static List<JsonNode> every(Api api, String method, String path) {
    List<JsonNode> handled = new ArrayList<>();
    String after = "";
    while (after != null) {
      JsonNode batch = api.send(method, path + "?after=" + URLEncoder.encode(after, UTF_8), null);
      batch.path("letters").forEach(handled::add);
      after = batch.path("next").textValue();
    }
    return handled;
  }

  /** Prints what became of each letter, and fails if one stays open. */
  private int report(List<JsonNode> handled) {
    TextTable table = new TextTable("letter", "");
    handled.forEach(
        each ->
            table.add(
                each.path("id").asText(),
                (each.path("done").asBoolean() ? "" : "not sent: ") + each.path("note").asText()));
    output.print(
        new Receipt(handled),
        () -> handled.isEmpty() ? "No dead letter is open." : table.toString());
    return handled.stream().allMatch(each -> each.path("done").asBoolean()) ? 0 : 1;
  }

  private static String listing(JsonNode list) {
    TextTable table = new TextTable("letter", "set aside", "state", "by", "reason");
    for (JsonNode letter : list.path("letters")) {
      List<String> services = new ArrayList<>();
      letter.path("services").forEach(service -> services.add(service.asText()));
      table.add(
          letter.path("id").asText(),
          letter.path("time").asText().replaceFirst("\\.\\d+", ""),
          letter.path("state").asText(),
          String.join(", ", services),
          letter.path("reason").asText().replaceAll("\\s+", " "));
    }
    long open = list.path("open").asLong();
    return (list.path("letters").isEmpty() ? "" : table + "\n")
        + (open == 0 ? "No dead letter is open." : open + " open.");
  }

  private static String letter(String id) {
    return PATH + "/" + URLEncoder.encode(id, UTF_8);
  }
}
