package org.freshet.messages.settings;

import java.util.List;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a gauge is called, and where its readings come from.
 *
 * @param source the text of a {@link FeedSource} to follow
 * @param rating the table through which files of water level are read, by rising level
 */
public record StationSettings(
    @Nullable String name, @Nullable String source, @Nullable List<RatingPoint> rating) {
  public static final StationSettings DEFAULTS = new StationSettings(null, null);

  private static final int MAX_NAME_LENGTH = 200;
  private static final int MAX_RATING_POINTS = 10_000;

  public StationSettings {
    if (name != null && name.length() > MAX_NAME_LENGTH) {
      throw new BadInputException("name: it may have up to " + MAX_NAME_LENGTH + " characters");
    }
    if (source != null) {
      source = FeedSource.parse(source).toString();
    }
    if (rating != null) {
      if (rating.size() > MAX_RATING_POINTS) {
        throw new BadInputException("rating: it may have up to " + MAX_RATING_POINTS + " points");
      }
      RatingPoint.checkTable(rating);
      rating = List.copyOf(rating);
    }
  }

  public StationSettings(@Nullable String name, @Nullable String source) {
    this(name, source, null);
  }

  public StationSettings withSource(@Nullable String followed) {
    return new StationSettings(name, followed, rating);
  }

  public StationSettings withRating(List<RatingPoint> table) {
    return new StationSettings(name, source, table);
  }
}
