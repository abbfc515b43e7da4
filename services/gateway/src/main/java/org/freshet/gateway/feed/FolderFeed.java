package org.freshet.gateway.feed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.formats.Delivery;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A folder into which exports arrive. A file is read once it has stayed the same from one poll to
 * the next, and again whenever it changes. Nothing in the folder is changed or removed.
 */
final class FolderFeed implements Feed {
  private static final int MAX_FILES = 50_000;
  private static final int WARNINGS_SHOWN = 10;
  private static final Pattern UNFINISHED =
      Pattern.compile("(?i)[.~].*|.*\\.(tmp|part|partial|filepart|crdownload)");

  private record Version(Path file, FileTime modified, long size) {}

  private final Optional<Path> root;
  private final String target;
  private final String gauge;
  private final GaugeSettings settings;

  /** Each file that has been dealt with, and its warnings, in the order of reading. */
  private final Map<Version, List<String>> done = new LinkedHashMap<>();

  private Set<Version> seen = new HashSet<>();
  private List<String> otherGauges = List.of();
  private boolean anyForThisGauge;
  private @Nullable Forecast unsent;
  private Instant lastIssued = Instant.MIN;

  /**
   * Follows a folder below the root. After a {@code ?}, the target may have the options of a file.
   */
  FolderFeed(Optional<Path> root, String target, String gauge, GaugeSettings settings) {
    this.root = root;
    this.target = target;
    this.gauge = gauge;
    this.settings = settings;
  }

  @Override
  public Outcome poll(Instant now, Sink sink) throws FeedFailure {
    ReadOptions options = options();
    List<Version> present = list();
    done.keySet().retainAll(new HashSet<>(present));
    for (Version version : present) {
      if (seen.contains(version) && !done.containsKey(version)) {
        done.put(version, take(version.file(), options, sink));
      }
    }
    // Of a backlog of forecasts only the newest matters, and the others could raise stale alerts.
    if (unsent != null) {
      sink.forecast(unsent);
      unsent = null;
    }
    seen = new HashSet<>(present);
    return new Outcome(done.size() == present.size() || !done.isEmpty(), warnings());
  }

  private ReadOptions options() throws FeedFailure {
    Map<String, String> given = new HashMap<>();
    int query = target.indexOf('?');
    for (String pair : query < 0 ? new String[0] : target.substring(query + 1).split("&", -1)) {
      String[] sides = pair.split("=", 2);
      given.put(sides[0], sides.length == 2 ? sides[1] : "");
    }
    try {
      return ReadOptions.of(given).withSettings(settings);
    } catch (BadInputException e) {
      throw new FeedFailure("in the source: " + e.getMessage(), e);
    }
  }

  /** The folder's files, the oldest first, so that a later export revises an earlier one. */
  private List<Version> list() throws FeedFailure {
    String name = target.replaceFirst("\\?.*", "");
    Path top =
        root.orElseThrow(
            () -> new FeedFailure("the operator has not set freshet.feeds.folder-root"));
    try {
      Path folder = top.resolve(name).toRealPath();
      if (!folder.startsWith(top.toRealPath())) {
        throw new FeedFailure("the folder '" + name + "' leads out of the feeds' root");
      }
      List<Path> entries;
      try (Stream<Path> all = Files.list(folder)) {
        entries = all.limit(MAX_FILES + 1L).toList();
      }
      if (entries.size() > MAX_FILES) {
        throw new FeedFailure(
            "the folder '" + name + "' has more than " + MAX_FILES + " files; move old ones away");
      }
      return entries.stream()
          .filter(file -> !UNFINISHED.matcher(file.getFileName().toString()).matches())
          .flatMap(file -> version(file).stream())
          .sorted(Comparator.comparing(Version::modified).thenComparing(Version::file))
          .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      throw new FeedFailure("there is no readable folder '" + name + "' under the feeds' root", e);
    }
  }

  /** Nothing for a link, which could lead anywhere, or for a file that has just gone. */
  private static Optional<Version> version(Path file) {
    try {
      BasicFileAttributes about =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return about.isRegularFile()
          ? Optional.of(new Version(file, about.lastModifiedTime(), about.size()))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private List<String> take(Path file, ReadOptions options, Sink sink) throws FeedFailure {
    String name = file.getFileName().toString();
    Delivery delivery;
    try {
      delivery = Delivery.read(file, Objects.requireNonNullElse(options.gauge(), gauge), options);
    } catch (BadInputException e) {
      return List.of("refused " + String.valueOf(e.getMessage()).replace(file.toString(), name));
    }
    List<String> warnings = new ArrayList<>();
    if (delivery.record().isPresent()) {
      sink.readings(delivery.record().get().readings());
      warnings.addAll(delivery.record().get().warnings());
    }
    if (delivery.forecast().isPresent()) {
      keepIfNewest(delivery.forecast().get().forecast());
      warnings.addAll(delivery.forecast().get().warnings());
    }
    anyForThisGauge |= delivery.record().isPresent() || delivery.forecast().isPresent();
    otherGauges = delivery.others().isEmpty() ? otherGauges : delivery.others();
    return warnings.stream().map(warning -> name + ": " + warning).toList();
  }

  private void keepIfNewest(Forecast forecast) {
    if (!forecast.issued().isBefore(lastIssued)) {
      lastIssued = forecast.issued();
      unsent =
          new Forecast(
              forecast.schema(), gauge, forecast.issued(), forecast.times(), forecast.members());
    }
  }

  /** The latest warnings, and before them any sign that the source names the wrong gauge. */
  private List<String> warnings() {
    List<String> all = done.values().stream().flatMap(List::stream).toList();
    List<String> shown =
        new ArrayList<>(all.subList(Math.max(0, all.size() - WARNINGS_SHOWN), all.size()));
    if (all.size() > WARNINGS_SHOWN) {
      shown.add(0, (all.size() - WARNINGS_SHOWN) + " earlier warnings are not shown");
    }
    if (!anyForThisGauge && !otherGauges.isEmpty()) {
      shown.add(
          0,
          "the files are about other gauges; if one is this gauge, end the source like ?gauge="
              + otherGauges.get(0));
    }
    return List.copyOf(shown);
  }
}
