package org.freshet.gateway.feed;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** The operator's part of feeds. No request can change any of it. */
@ConfigMapping(prefix = "freshet.feeds")
interface FeedSettings {
  /** Whether this gateway polls. Of several replicas, one should. */
  @WithDefault("true")
  boolean enabled();

  @WithDefault("https://api.waterdata.usgs.gov/ogcapi/v1")
  URI usgsUrl();

  /** Raises the hourly limit on requests. */
  Optional<String> usgsKey();

  @WithDefault("https://environment.data.gov.uk/hydrology")
  URI englandUrl();

  /** Below which watched folders must lie. Without it there are none. */
  Optional<Path> folderRoot();

  /** Between two polls of a web service for one gauge. */
  @WithDefault("PT15M")
  Duration interval();

  /** Between two looks at a folder. */
  @WithDefault("PT5S")
  Duration folderInterval();

  /** For one page of a web service. */
  @WithDefault("PT2M")
  Duration timeout();
}
