package org.freshet.e2e.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.e2e.Launch;
import org.yaml.snakeyaml.Yaml;

/** The project's {@code docker-compose.yml}, with its anchors and variables resolved. */
public final class ComposeFile {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):-([^}]*)}");

  private final JsonNode document;
  private final Map<String, String> settings;

  private ComposeFile(JsonNode document, Map<String, String> settings) {
    this.document = document;
    this.settings = settings;
  }

  /** The file as Compose reads it with these variables set in the shell. */
  public static ComposeFile with(Map<String, String> settings) {
    try {
      // Jackson's own YAML reader does not follow anchors.
      Object yaml = new Yaml().load(Files.readString(Launch.ROOT.resolve("docker-compose.yml")));
      return new ComposeFile(new ObjectMapper().valueToTree(yaml), Map.copyOf(settings));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every container's name, in the file's order. */
  public List<String> containers() {
    return document.get("services").properties().stream().map(Map.Entry::getKey).toList();
  }

  /** The containers that run one of Freshet's services. */
  public List<String> services() {
    return containers().stream()
        .filter(name -> container(name).at("/build/args/SERVICE").isTextual())
        .toList();
  }

  public JsonNode container(String name) {
    return document.get("services").required(name);
  }

  /** A container's environment, as a copy to change. */
  public Map<String, String> environment(String name) {
    Map<String, String> environment = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : container(name).path("environment").properties()) {
      if (!entry.getValue().isNull()) {
        environment.put(entry.getKey(), resolve(entry.getValue().asText()));
      } else if (settings.containsKey(entry.getKey())) {
        environment.put(entry.getKey(), settings.get(entry.getKey()));
      }
    }
    return environment;
  }

  /** What is mounted in a container: from the path there to the volume's name or host folder. */
  public Map<String, String> mounts(String name) {
    Map<String, String> mounts = new TreeMap<>();
    for (JsonNode volume : container(name).path("volumes")) {
      String[] parts = volume.asText().split(":");
      mounts.put(parts[1], parts[0]);
    }
    return mounts;
  }

  private String resolve(String text) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(settings.getOrDefault(found.group(1), found.group(2))));
  }
}
