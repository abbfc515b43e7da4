package org.freshet.cli.read;

import java.util.List;
import java.util.Locale;

/** A title with labelled lines under it. */
final class Facts {
  private final StringBuilder text;

  Facts(String title) {
    text = new StringBuilder(title).append('\n');
  }

  Facts add(String label, String fact) {
    text.append(String.format(Locale.ROOT, "  %-9s %s", label, fact)).append('\n');
    return this;
  }

  Facts add(String label, List<String> facts) {
    for (int i = 0; i < facts.size(); i++) {
      add(i == 0 ? label : "", facts.get(i));
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
