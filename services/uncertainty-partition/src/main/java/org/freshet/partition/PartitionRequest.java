package org.freshet.partition;

import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.partition.Levels;
import org.jspecify.annotations.Nullable;

/**
 * What to split, and how.
 *
 * @param method must succeed; the others are shown beside it where they are quick
 * @param levels null for those of the method's paper
 * @param recordYears null for the length of the record behind the model, if that is known
 * @param moreYears the extensions of the record for which the interval is projected
 * @param seed draws the designs, where there are too many to take them all
 */
public record PartitionRequest(
    List<Question> questions,
    Method method,
    @Nullable Levels levels,
    @Nullable Double recordYears,
    List<Integer> moreYears,
    long seed) {
  public static final List<Integer> MORE_YEARS = List.of(10, 25);

  private static final int MOST_QUESTIONS = 64;
  private static final int MOST_EXTENSIONS = 10;

  public PartitionRequest {
    questions = questions.stream().distinct().toList();
    moreYears = moreYears.stream().distinct().sorted().toList();
    if (questions.isEmpty() || questions.size() > MOST_QUESTIONS) {
      throw new BadInputException(
          "the scenarios, return periods and service lives must make 1 to "
              + MOST_QUESTIONS
              + " responses, not "
              + questions.size());
    }
    if (recordYears != null && !(recordYears > 0 && Double.isFinite(recordYears))) {
      throw new BadInputException("recordYears: must be above 0, not " + recordYears);
    }
    if (moreYears.size() > MOST_EXTENSIONS || moreYears.stream().anyMatch(years -> years < 1)) {
      throw new BadInputException(
          "moreYears: give up to " + MOST_EXTENSIONS + " values above 0, not " + moreYears);
    }
  }

  Levels levelsOrDefault() {
    if (levels != null) {
      return levels;
    }
    return method == Method.SUBSAMPLING ? Levels.SUBSAMPLING : Levels.FACTORIAL;
  }
}
