package org.freshet.messages.settings;

import java.util.Locale;
import org.freshet.statistics.Names;

/** What is taken off a flood's volume as the river's ordinary flow. */
public enum Baseflow {
  NONE,
  /** The straight line from the flood's first flow to its last. */
  LINE,
  /** The recursive filter of Eckhardt (2005). */
  ECKHARDT;

  static Baseflow named(String name) {
    return Names.choose("baseflow", name, values(), way -> way.name().toLowerCase(Locale.ROOT));
  }
}
