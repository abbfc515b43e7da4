package org.freshet.gateway.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/**
 * What sets an assessment apart from the one before it. Floods are matched by the time of the peak.
 *
 * @param text the change in a sentence or two
 */
record Change(
    String text,
    List<Setting> settings,
    List<Belief.Event> added,
    List<Revision> revised,
    List<Belief.Event> removed) {
  /** So many floods are named in the text. More are counted. */
  private static final int NAMED = 3;

  record Setting(String name, @Nullable JsonNode before, @Nullable JsonNode after) {}

  record Revision(Belief.Event before, Belief.Event after) {}

  static Change first(Belief belief) {
    String text = "The first assessment, from " + belief.floods() + " floods.";
    return new Change(text, List.of(), List.of(), List.of(), List.of());
  }

  static Change between(Belief before, Belief after) {
    Map<ReadingTime, Belief.Event> old = new LinkedHashMap<>();
    before.events().forEach(flood -> old.put(flood.peakTime(), flood));
    List<Belief.Event> added = new ArrayList<>();
    List<Revision> revised = new ArrayList<>();
    for (Belief.Event flood : after.events()) {
      Belief.Event was = old.remove(flood.peakTime());
      if (was == null) {
        added.add(flood);
      } else if (!was.equals(flood)) {
        revised.add(new Revision(was, flood));
      }
    }
    List<Belief.Event> removed = List.copyOf(old.values());
    List<Setting> settings = settings(before.settings(), after.settings());

    List<String> sentences = new ArrayList<>();
    settings.forEach(
        each ->
            sentences.add(
                "The setting "
                    + each.name
                    + " went from "
                    + shown(each.before)
                    + " to "
                    + shown(each.after)
                    + "."));
    sentences.addAll(floods(added, "added", Change::size));
    sentences.addAll(floods(revised, "revised", Change::difference));
    sentences.addAll(floods(removed, "removed", Change::size));
    if (sentences.isEmpty()) {
      sentences.add(
          before.fingerprint().equals(after.fingerprint())
              ? "The same floods and settings were assessed by another version or machine."
              : "The floods' sizes are the same, but the record around them has changed.");
    }
    return new Change(String.join(" ", sentences), settings, added, revised, removed);
  }

  private static List<Setting> settings(ObjectNode before, ObjectNode after) {
    Set<String> names = new TreeSet<>();
    before.fieldNames().forEachRemaining(names::add);
    after.fieldNames().forEachRemaining(names::add);
    return names.stream()
        .map(name -> new Setting(name, before.get(name), after.get(name)))
        .filter(setting -> !shown(setting.before).equals(shown(setting.after)))
        .toList();
  }

  private static String shown(@Nullable JsonNode value) {
    if (value == null || value.isNull()) {
      return "its default";
    }
    return value.isValueNode() ? value.asText() : value.toString();
  }

  private static <T> List<String> floods(List<T> floods, String verb, Function<T, String> words) {
    if (floods.size() > NAMED) {
      return List.of(floods.size() + " floods were " + verb + ".");
    }
    return floods.stream()
        .map(flood -> "The flood of " + words.apply(flood) + " was " + verb + ".")
        .toList();
  }

  private static String size(Belief.Event flood) {
    return flood.peakTime() + " (" + Figures.significant(flood.peak(), 4) + " m³/s)";
  }

  private static String difference(Revision revision) {
    Belief.Event before = revision.before;
    Belief.Event after = revision.after;
    List<String> parts = new ArrayList<>();
    step("peak", before.peak(), after.peak(), "m³/s").ifPresent(parts::add);
    step("volume", before.volume(), after.volume(), "hm³").ifPresent(parts::add);
    step("duration", before.duration(), after.duration(), "hours").ifPresent(parts::add);
    return after.peakTime() + (parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")");
  }

  private static Optional<String> step(
      String name, @Nullable Double before, @Nullable Double after, String unit) {
    if (before == null || after == null) {
      return Optional.empty();
    }
    String from = Figures.significant(before, 4);
    String to = Figures.significant(after, 4);
    return from.equals(to)
        ? Optional.empty()
        : Optional.of(name + " " + from + " to " + to + " " + unit);
  }
}
