package org.freshet.messages.settings;

import org.jspecify.annotations.Nullable;

/** What a gauge is called, and where its readings come from. */
public record StationSettings(@Nullable String name, @Nullable String source) {
  public static final StationSettings DEFAULTS = new StationSettings(null, null);
}
