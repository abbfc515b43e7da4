package org.freshet.partition;

import java.util.Locale;
import org.freshet.messages.partition.ResponsePartition;
import org.freshet.statistics.Names;
import org.freshet.statistics.partition.shares.Split;
import org.jspecify.annotations.Nullable;

/** The ways to split a variance among a model's parameters. */
public enum Method {
  ANOVA,
  SUBSAMPLING,
  SHAPLEY;

  /** The name in documents and options. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Method named(String id) {
    return Names.choose("method", id, values(), Method::id);
  }

  /** This method's result within a partition, if it has one. */
  public @Nullable Split in(ResponsePartition partition) {
    return switch (this) {
      case ANOVA -> partition.anova();
      case SUBSAMPLING -> partition.subsampling();
      case SHAPLEY -> partition.shapley();
    };
  }
}
