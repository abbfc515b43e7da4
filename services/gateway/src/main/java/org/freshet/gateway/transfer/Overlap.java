package org.freshet.gateway.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.freshet.messages.Topic;
import org.freshet.messages.export.ExportEntry;
import org.freshet.messages.live.Alert;

/** How an export's gauge stands to the gauge of that id here, and so what an import may write. */
final class Overlap {
  final Side here = new Side();
  final Side file = new Side();

  /** The file's messages of readings that are here already. */
  private long shared;

  /** Whether the file has readings that are not here because they came before a deletion. */
  private boolean predatesDeletion;

  /** Counts an entry of the file. */
  void add(ExportEntry entry, boolean isHere) {
    file.add(entry);
    if (entry.kind() == Topic.READINGS && !entry.erases()) {
      shared += isHere ? 1 : 0;
      predatesDeletion |= !isHere && isVoidHere(entry);
    }
  }

  /** How many of the file's messages of readings are not here. */
  long missing() {
    return file.messages - shared;
  }

  /** Readings that a deletion here would void count as sent just after it, in their order. */
  ExportEntry revived(ExportEntry entry) {
    return entry.kind() == Topic.READINGS && !entry.erases() && isVoidHere(entry)
        ? new ExportEntry(entry.topic(), entry.key(), here.deleted.plusMillis(1), entry.message())
        : entry;
  }

  /** Each way in which the two sides disagree, in words. */
  List<String> conflicts() {
    List<String> conflicts = new ArrayList<>();
    if (deletedHere()) {
      conflicts.add("it was deleted here at " + here.deleted);
    }
    if (deletedThere()) {
      conflicts.add(
          "the export has it deleted at " + file.deleted + ", and older readings are here");
    } else if (diverged()) {
      conflicts.add("each side has readings that the other lacks");
    }
    if (settingsDiffer()) {
      conflicts.add("its settings differ (" + differences() + ")");
    }
    return conflicts;
  }

  /** What was done about the conflicts, in words. */
  List<String> outcomes(Preference preference) {
    boolean fileWins = preference == Preference.FILE;
    if (deletedHere() && !fileWins) {
      return List.of("left out, since it was deleted here");
    }
    List<String> outcomes = new ArrayList<>();
    if (deletedHere()) {
      outcomes.add("restored after its deletion here; its history starts anew");
    }
    if (deletedThere()) {
      outcomes.add(
          (fileWins ? "deleted as of " : "kept, though the export has it deleted at ")
              + file.deleted);
    }
    if (diverged() && !(deletedThere() && fileWins)) {
      outcomes.add("readings merged; of two for one time the later sent holds, and both are kept");
    }
    if (isAheadHere() && !here.standing.containsAll(file.standing) && missing() > 0) {
      outcomes.add("the export's standing alerts are left out, since later readings are here");
    }
    if (settingsDiffer()) {
      outcomes.add(
          (fileWins ? "took the file's" : "kept its") + " settings (" + differences() + ")");
    }
    return outcomes;
  }

  /** Whether an entry of the file that is not here is to be written. */
  boolean takes(ExportEntry entry, Preference preference) {
    boolean fileWins = preference == Preference.FILE;
    if (deletedHere() && !fileWins) {
      return false;
    }
    if (entry.erases()) {
      return file.deleted.isAfter(here.deleted) && (!here.exists() || (deletedThere() && fileWins));
    }
    return switch (entry.kind()) {
      case GAUGES -> !here.exists() || (settingsDiffer() && fileWins);
      case ASSESSMENT_HISTORY -> !isVoidHere(entry);
      case FORECASTS -> !isVoidHere(entry) || deletedHere();
      // Nothing here would ever clear an alert that the newest readings did not raise.
      case ALERTS -> !isAheadHere() || !file.standing.contains(entry.as(Alert.class).id());
      default -> true;
    };
  }

  /** Whether the settings here must go, because the file has none and is to hold. */
  boolean dropsSettings(Preference preference) {
    boolean wholly = deletedThere() && !here.lastReading.isAfter(file.deleted);
    return preference == Preference.FILE
        && here.hasSettings
        && !file.hasSettings
        && (wholly || settingsDiffer());
  }

  /** Whether the import adds a gauge. */
  boolean isNew(Preference preference) {
    return file.exists() && !here.exists() && (!deletedHere() || preference == Preference.FILE);
  }

  private boolean isVoidHere(ExportEntry entry) {
    return !entry.arrived().isAfter(here.deleted);
  }

  private boolean deletedHere() {
    boolean onlySettings = file.hasSettings && file.messages == 0 && !here.exists();
    return predatesDeletion || (onlySettings && here.deleted.isAfter(file.deleted));
  }

  private boolean deletedThere() {
    return file.deleted.isAfter(here.deleted) && !here.firstReading.isAfter(file.deleted);
  }

  private boolean diverged() {
    return missing() > 0 && here.messages > shared;
  }

  private boolean isAheadHere() {
    return here.lastReading.isAfter(file.lastReading) && here.messages > shared;
  }

  private boolean settingsDiffer() {
    return here.exists() && file.exists() && !here.settings.equals(file.settings);
  }

  private String differences() {
    ObjectNode ours = here.settings.flat();
    ObjectNode theirs = file.settings.flat();
    Set<String> names = new TreeSet<>();
    ours.fieldNames().forEachRemaining(names::add);
    theirs.fieldNames().forEachRemaining(names::add);
    return names.stream()
        .filter(name -> !ours.path(name).equals(theirs.path(name)))
        .map(name -> name + ": " + ours.get(name) + " here, " + theirs.get(name) + " in the file")
        .collect(Collectors.joining("; "));
  }
}
