package org.freshet.messages;

/**
 * Why a service could make nothing of a gauge's floods. It holds while the gauge's flood series has
 * this fingerprint.
 */
public record Problem(int schema, String gauge, String fingerprint, String service, String reason)
    implements Snapshot {

  /** The key under which a service reports on a gauge. */
  public static String key(String gauge, String service) {
    return gauge + "|" + service;
  }
}
