package org.freshet.messages.settings;

import com.fasterxml.jackson.databind.util.StdConverter;
import java.time.Duration;

/** Writes a daily step as users do, P1D, where Java would write PT24H. */
final class StepText extends StdConverter<Duration, String> {
  @Override
  public String convert(Duration step) {
    return step.equals(Duration.ofDays(1)) ? "P1D" : step.toString();
  }
}
