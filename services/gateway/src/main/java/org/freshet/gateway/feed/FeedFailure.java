package org.freshet.gateway.feed;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a poll failed, in words for the gauge's status: they hold no key, address or path. */
final class FeedFailure extends Exception {
  private static final long serialVersionUID = 1;

  private final @Nullable Instant notBefore;

  FeedFailure(String reason) {
    this(reason, null, null);
  }

  FeedFailure(String reason, Throwable cause) {
    this(reason, null, cause);
  }

  private FeedFailure(String reason, @Nullable Instant notBefore, @Nullable Throwable cause) {
    super(reason, cause);
    this.notBefore = notBefore;
  }

  /** The failure of a poll that a service wants repeated no sooner than this. */
  static FeedFailure until(Instant notBefore, String reason) {
    return new FeedFailure(reason, notBefore, null);
  }

  Optional<Instant> notBefore() {
    return Optional.ofNullable(notBefore);
  }
}
