package org.freshet.messages.settings;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.freshet.statistics.Names;

/** Where the draws that express uncertainty come from. */
public enum Inference {
  /** The posteriors of several candidates, pooled by weight. */
  BAYES,
  /** Refits of the best candidate to resamples of the events. */
  BOOTSTRAP,
  /** Refits of the best candidate to records simulated from it. */
  PARAMETRIC_BOOTSTRAP;

  @JsonCreator
  public static Inference named(String id) {
    return Names.choose("inference", id, values(), Inference::id);
  }

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
