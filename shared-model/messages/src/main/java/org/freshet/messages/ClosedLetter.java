package org.freshet.messages;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;

/**
 * That an operator has dealt with a dead letter.
 *
 * @param id the message's topic, partition and offset, such as {@code readings-0-17}
 */
public record ClosedLetter(int schema, String id, Outcome outcome, Instant time) {
  /** What was done. */
  public enum Outcome {
    @JsonProperty("resent")
    RESENT,
    @JsonProperty("discarded")
    DISCARDED
  }
}
