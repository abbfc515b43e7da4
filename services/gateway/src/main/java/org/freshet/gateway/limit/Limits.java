package org.freshet.gateway.limit;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.OptionalInt;

/** The limits that an operator can change. */
@ConfigMapping(prefix = "freshet.limits")
public interface Limits {
  @WithDefault("50000")
  int gauges();

  @WithDefault("2000")
  int basins();

  /** From one address. */
  @WithDefault("20000")
  int requestsPerSecond();

  /** Event streams that are open at once. */
  @WithDefault("500")
  int streams();

  /** The size of an export that is imported. */
  @WithDefault("2")
  int importGigabytes();

  /** How far in the future a reading may be dated. The ingest service reads this too. */
  OptionalInt daysAhead();
}
