package org.freshet.messages.settings;

/** When a gauge raises alerts. */
public record AlertSettings(String alertScenario) {
  public static final AlertSettings DEFAULTS = new AlertSettings("or");
}
