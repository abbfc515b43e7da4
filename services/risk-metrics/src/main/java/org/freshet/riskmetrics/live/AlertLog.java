package org.freshet.riskmetrics.live;

import java.util.Collection;
import org.freshet.messages.live.Alert;

/** The alerts that have been published. They outlast every state store. */
interface AlertLog {
  /** Every alert in its last state. */
  Collection<Alert> read();
}
