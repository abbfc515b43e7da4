package org.freshet.messages.settings;

import java.util.List;
import org.freshet.statistics.BadInputException;

/** What is taken off a flood's volume as the river's ordinary flow. */
public enum Baseflow {
  NONE,
  /** The straight line from the flood's first flow to its last. */
  LINE,
  /** The recursive filter of Eckhardt (2005). */
  ECKHARDT;

  static Baseflow named(String name) {
    return switch (name) {
      case "none" -> NONE;
      case "line" -> LINE;
      case "eckhardt" -> ECKHARDT;
      default ->
          throw BadInputException.unknown("baseflow", name, List.of("none", "line", "eckhardt"));
    };
  }
}
