package org.freshet.gateway.transfer;

import jakarta.inject.Singleton;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.limit.Limits;
import org.freshet.gateway.view.Inputs;
import org.freshet.gateway.view.View;
import org.freshet.messages.Topic;
import org.freshet.messages.export.ExportCounts;
import org.freshet.messages.export.ExportEntry;
import org.freshet.messages.export.ExportReader;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.Horizon;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.statistics.BadInputException;

/** Brings an export in. The whole file is checked and compared before anything is written. */
@Singleton
final class Importing {
  private static final int CONFLICTS_NAMED = 20;

  /**
   * What an import did.
   *
   * @param alreadyHere how many of the file's messages were here before, and were not written again
   * @param notes what was done where the two sides disagreed
   */
  record ImportReceipt(
      Instant exported, ExportCounts imported, int alreadyHere, List<String> notes) {}

  private final Holdings holdings;
  private final View view;
  private final Gauges gauges;
  private final Inputs inputs;
  private final Limits limits;

  Importing(Holdings holdings, View view, Gauges gauges, Inputs inputs, Limits limits) {
    this.limits = limits;
    this.holdings = holdings;
    this.view = view;
    this.gauges = gauges;
    this.inputs = inputs;
  }

  /** Imports a file. Without a preference, any disagreement refuses the whole of it. */
  ImportReceipt run(Path file, Optional<Preference> given) throws IOException {
    ImportPlan plan = new ImportPlan();
    Instant exported;
    try (Scratch known = new Scratch()) {
      holdings.forEach(entry -> plan.here(entry, known));
      exported =
          ExportReader.read(
              file,
              entry -> {
                plan.inFile(entry, known);
                if (limits.daysAhead().isPresent() && entry.kind() == Topic.READINGS) {
                  Horizon.after(Instant.now(), limits.daysAhead())
                      .check(entry.as(ReadingBatch.class).readings());
                }
              });
    }
    if (plan.latest().isAfter(Instant.now())) {
      throw new BadInputException(
          "the export holds a message of "
              + plan.latest()
              + ", which is in the future here; the order of revisions needs both clocks right");
    }
    if (given.isEmpty()) {
      refuse(plan.conflicts());
    }
    Preference preference = given.orElse(Preference.HERE);
    requireRoom("gauges", gauges.ids().size(), plan.newGauges(preference), limits.gauges());
    requireRoom("basins", view.basins.size(), plan.newBasins(), limits.basins());
    plan.droppedSettings(preference).forEach(id -> inputs.set(view.gauges, id, null));
    ExportCounts imported = write(file, plan, preference);
    return new ImportReceipt(exported, imported, plan.alreadyHere(), plan.outcomes(preference));
  }

  private ExportCounts write(Path file, ImportPlan plan, Preference preference) throws IOException {
    ImportWriter writer = new ImportWriter(inputs);
    Set<String> written = new HashSet<>();
    AtomicInteger number = new AtomicInteger();
    ExportReader.read(
        file,
        read ->
            plan.toWrite(number.getAndIncrement(), read, preference)
                .filter(entry -> !isOvertakenAlert(entry))
                .ifPresent(
                    entry -> {
                      writer.add(entry);
                      if (entry.kind() == Topic.GAUGES || entry.readings() > 0) {
                        written.add(entry.key());
                      }
                    }));
    ExportCounts counts = writer.finish();
    view.await(() -> written.stream().allMatch(gauges::exists), Inputs.ROUND_TRIP);
    return counts;
  }

  /** An alert that has been cleared here must not stand again. */
  private boolean isOvertakenAlert(ExportEntry entry) {
    if (entry.kind() != Topic.ALERTS) {
      return false;
    }
    Alert alert = entry.as(Alert.class);
    return view.alerts
        .get(alert.id())
        .filter(ours -> ours.issued().isAfter(alert.issued()))
        .isPresent();
  }

  private static void requireRoom(String things, int here, int more, int most) {
    if (more > 0 && here + more > most) {
      throw new ClientErrorException(
          "nothing was imported: it would make "
              + (here + more)
              + " "
              + things
              + ", and freshet.limits."
              + things
              + " is "
              + most,
          Response.Status.CONFLICT);
    }
  }

  private static void refuse(List<String> conflicts) {
    if (conflicts.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>(conflicts.stream().limit(CONFLICTS_NAMED).toList());
    if (conflicts.size() > CONFLICTS_NAMED) {
      lines.add("and " + (conflicts.size() - CONFLICTS_NAMED) + " more");
    }
    throw new ClientErrorException(
        "nothing was imported, because the export disagrees with what is here:\n  "
            + String.join("\n  ", lines)
            + "\nChoose whose settings and deletions hold, with --prefer here or --prefer file (?prefer= over HTTP).",
        Response.Status.CONFLICT);
  }
}
