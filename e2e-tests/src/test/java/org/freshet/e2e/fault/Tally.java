package org.freshet.e2e.fault;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a run did, and what it found wrong. */
final class Tally {
  /** What is counted. */
  enum Count {
    PAST("readings acknowledged in uploads"),
    LIVE("readings acknowledged one by one"),
    REFUSED("requests sent again after a 503 or 429"),
    UNANSWERED("requests sent again after no answer"),
    KILLS("processes killed"),
    WIPES("local states deleted"),
    GARBAGE("bad messages planted"),
    AUDITS("audits"),
    FITS("models compared with the batch's"),
    ALERTS("alerts due"),
    WEBHOOKS("webhook deliveries"),
    WEBHOOK_REPEATS("of which repeats, as is allowed"),
    HISTORY_REPEATS("assessments written again to the history, as is allowed"),
    DROPS_CAUGHT("readings dropped on purpose and caught");

    private final String label;

    Count(String label) {
      this.label = label;
    }
  }

  private final Map<Count, Long> counts = new EnumMap<>(Count.class);
  private final Set<Finding> findings = new LinkedHashSet<>();

  synchronized void add(Count count, long more) {
    counts.merge(count, more, Long::sum);
  }

  synchronized long of(Count count) {
    return counts.getOrDefault(count, 0L);
  }

  synchronized void found(Finding finding) {
    if (findings.add(finding)) {
      System.out.println("    FOUND " + finding);
    }
  }

  synchronized List<Finding> findings() {
    return new ArrayList<>(findings);
  }

  /** The counts, one a line. */
  synchronized String table() {
    StringBuilder table = new StringBuilder();
    for (Count count : Count.values()) {
      table.append(row(of(count), count.label));
    }
    for (Finding.Kind kind : Finding.Kind.values()) {
      table.append(row(findings.stream().filter(f -> f.kind() == kind).count(), kind.label));
    }
    return table.toString();
  }

  private static String row(long number, String label) {
    return String.format(Locale.ROOT, "%,10d  %s%n", number, label);
  }
}
