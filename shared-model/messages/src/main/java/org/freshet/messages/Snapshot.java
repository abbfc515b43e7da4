package org.freshet.messages;

/** A whole result for one gauge, which replaces the one before it. */
public interface Snapshot {
  int schema();

  String gauge();

  /** The fingerprint of the floods and settings behind the result. */
  String fingerprint();
}
