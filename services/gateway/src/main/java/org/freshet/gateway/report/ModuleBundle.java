package org.freshet.gateway.report;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins an ES module and all that it imports into one script, since a page that is a single file
 * cannot import. Each module becomes a function that returns its exports. Only the forms that the
 * dashboard uses are understood, and any other is refused.
 */
final class ModuleBundle {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import \\{([\\w$,\\s]+)} from \"(\\.[^\"]+)\";");
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export ((?:async function|function|const|class) ([\\w$]+))");
  private static final Pattern OTHER = Pattern.compile("(?m)^(import|export)\\b.*");

  private final UnaryOperator<String> sources;
  private final StringBuilder script = new StringBuilder();
  private final Set<String> started = new HashSet<>();
  private final Set<String> finished = new HashSet<>();

  private ModuleBundle(UnaryOperator<String> sources) {
    this.sources = sources;
  }

  /** The script that runs the entry module. {@code sources} gives a module's text by its path. */
  static String of(String entry, UnaryOperator<String> sources) {
    ModuleBundle bundle = new ModuleBundle(sources);
    bundle.add(entry);
    return "const bundled = {};\n" + bundle.script;
  }

  private void add(String path) {
    if (finished.contains(path)) {
      return;
    }
    if (!started.add(path)) {
      throw new IllegalStateException(path + " is part of a cycle of imports");
    }
    String body =
        IMPORT
            .matcher(sources.apply(path))
            .replaceAll(
                found -> {
                  String imported = URI.create(path).resolve(found.group(2)).getPath();
                  add(imported);
                  String names = found.group(1).replace(" as ", ": ");
                  return Matcher.quoteReplacement(
                      "const {" + names + "} = bundled[\"" + imported + "\"];");
                });
    String exports =
        EXPORT.matcher(body).results().map(each -> each.group(2)).collect(Collectors.joining(", "));
    body = EXPORT.matcher(body).replaceAll("$1");
    Matcher other = OTHER.matcher(body);
    if (other.find()) {
      throw new IllegalStateException(path + ": a report cannot take '" + other.group() + "'");
    }
    script.append("bundled[\"" + path + "\"] = (() => {\n");
    script.append(body).append("return { " + exports + " };\n})();\n");
    finished.add(path);
  }
}
