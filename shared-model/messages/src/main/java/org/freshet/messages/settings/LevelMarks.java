package org.freshet.messages.settings;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The flow or return period at which each alert level starts; null where a level has none. */
public record LevelMarks(
    @Nullable Double watch, @Nullable Double warning, @Nullable Double severe) {
  public static final LevelMarks NONE = new LevelMarks(null, null, null);

  public @Nullable Double of(AlertLevel level) {
    return switch (level) {
      case NORMAL -> null;
      case WATCH -> watch;
      case WARNING -> warning;
      case SEVERE -> severe;
    };
  }

  /** The highest level whose mark the value reaches. */
  public AlertLevel reachedBy(double value) {
    AlertLevel reached = AlertLevel.NORMAL;
    for (AlertLevel level : AlertLevel.raised()) {
      Double mark = of(level);
      if (mark != null && value >= mark) {
        reached = level;
      }
    }
    return reached;
  }

  /** These marks, and the other's for each level that has none. */
  public LevelMarks orElse(LevelMarks other) {
    return new LevelMarks(
        watch == null ? other.watch : watch,
        warning == null ? other.warning : warning,
        severe == null ? other.severe : severe);
  }

  /** The marks that are set, from watch to severe. */
  public List<Double> marks() {
    return Stream.of(watch, warning, severe).filter(Objects::nonNull).toList();
  }
}
