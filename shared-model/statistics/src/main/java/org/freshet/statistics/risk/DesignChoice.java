package org.freshet.statistics.risk;

import java.util.List;

/** What a method of choosing design events on an isoline gives. */
public sealed interface DesignChoice {

  /** One event, or an ensemble of equally weighted ones. */
  record Events(List<DesignPoint> points) implements DesignChoice {}

  /** No event, and why. */
  record None(String reason) implements DesignChoice {}
}
