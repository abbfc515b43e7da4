package org.freshet.gateway.transfer;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.freshet.messages.Fingerprint;
import org.freshet.messages.Topic;
import org.freshet.messages.basin.Basin;
import org.freshet.messages.export.ExportEntry;

/**
 * What an import would write: the entries of an export that this Freshet lacks. An import that is
 * repeated, or was broken off, therefore doubles nothing.
 */
final class ImportPlan {
  private final Map<String, Overlap> gauges = new TreeMap<>();
  private final Map<String, Basin> basinsHere = new HashMap<>();
  private final Map<String, String> basinConflicts = new TreeMap<>();

  /** The entries that are not here, by their number in the file. */
  private final BitSet absent = new BitSet();

  private int entries;
  private int newBasins;
  private Instant latest = Instant.MIN;

  /** Takes note of an entry of this Freshet. All of these come before the file's. */
  void here(ExportEntry entry, Scratch known) {
    known.add(identity(entry), 1);
    if (entry.kind() == Topic.BASINS) {
      basinsHere.put(entry.key(), entry.as(Basin.class));
    } else {
      gauge(entry).here.add(entry);
    }
  }

  /** Takes note of the file's next entry. */
  void inFile(ExportEntry entry, Scratch known) {
    entry.check();
    boolean isHere = known.add(identity(entry), -1) >= 0;
    if (entry.kind() == Topic.BASINS) {
      Basin ours = basinsHere.get(entry.key());
      if (ours == null) {
        newBasins++;
      } else if (!isHere) {
        basinConflicts.put(
            entry.key(),
            ours.gauges() + " here, " + entry.as(Basin.class).gauges() + " in the file");
      }
    } else {
      ExportEntry revived = gauge(entry).revived(entry);
      isHere = isHere || (!revived.equals(entry) && known.add(identity(revived), -1) >= 0);
      gauge(entry).add(entry, isHere);
    }
    Instant time = entry.time();
    latest = time != null && time.isAfter(latest) ? time : latest;
    absent.set(entries, !isHere);
    entries = Math.incrementExact(entries);
  }

  /** The latest time in the file. */
  Instant latest() {
    return latest;
  }

  /** How many of the file's entries are here already. */
  int alreadyHere() {
    return entries - absent.cardinality();
  }

  int newGauges(Preference preference) {
    return (int) gauges.values().stream().filter(gauge -> gauge.isNew(preference)).count();
  }

  int newBasins() {
    return newBasins;
  }

  List<String> conflicts() {
    return described(Overlap::conflicts, "its gauges differ");
  }

  List<String> outcomes(Preference preference) {
    return described(
        gauge -> gauge.outcomes(preference),
        preference == Preference.FILE ? "took the file's gauges" : "kept its gauges");
  }

  /** The gauges whose settings are to be deleted. */
  List<String> droppedSettings(Preference preference) {
    return gauges.entrySet().stream()
        .filter(gauge -> gauge.getValue().dropsSettings(preference))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** What to write for the file's entry of this number, if anything. */
  Optional<ExportEntry> toWrite(int number, ExportEntry entry, Preference preference) {
    if (!absent.get(number)) {
      return Optional.empty();
    }
    if (entry.kind() == Topic.BASINS) {
      return Optional.of(entry)
          .filter(
              basin -> preference == Preference.FILE || !basinConflicts.containsKey(basin.key()));
    }
    Overlap gauge = gauge(entry);
    return Optional.of(entry).filter(each -> gauge.takes(each, preference)).map(gauge::revived);
  }

  private List<String> described(Function<Overlap, List<String>> ofGauge, String ofBasin) {
    List<String> lines = new ArrayList<>();
    gauges.forEach(
        (id, gauge) ->
            ofGauge.apply(gauge).forEach(text -> lines.add("gauge '" + id + "': " + text)));
    basinConflicts.forEach(
        (id, text) -> lines.add("basin '" + id + "': " + ofBasin + " (" + text + ")"));
    return lines;
  }

  private Overlap gauge(ExportEntry entry) {
    return gauges.computeIfAbsent(entry.key(), id -> new Overlap());
  }

  /** An imported forecast counts from its import, so its time is no part of what it is. */
  private static String identity(ExportEntry entry) {
    Instant time = entry.kind() == Topic.FORECASTS ? null : entry.time();
    return Fingerprint.of(entry.topic(), entry.key(), String.valueOf(time), entry.message());
  }
}
