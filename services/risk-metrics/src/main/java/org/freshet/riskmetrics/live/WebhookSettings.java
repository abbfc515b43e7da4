package org.freshet.riskmetrics.live;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The operator's choices about webhooks. No request can change them. */
@ConfigMapping(prefix = "freshet.webhooks")
interface WebhookSettings {
  /** Where each alert is posted. */
  Optional<List<String>> urls();

  /** How long one attempt may take. */
  @WithDefault("PT5S")
  Duration timeout();

  /** How long after its issue an alert is still worth delivering. */
  @WithDefault("PT6H")
  Duration giveUpAfter();
}
