package org.freshet.gateway.transfer;

/** Which side holds where an export and this Freshet disagree. */
enum Preference {
  HERE,
  FILE
}
