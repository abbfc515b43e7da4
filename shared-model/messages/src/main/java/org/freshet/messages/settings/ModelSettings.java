package org.freshet.messages.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the joint model is chosen and fitted.
 *
 * @param margins the family of each variable, or one for all; empty leaves the choice to the data
 * @param copula the copula's family; null leaves the choice to the data
 */
public record ModelSettings(List<String> margins, @Nullable String copula, long seed) {
  public static final ModelSettings DEFAULTS = new ModelSettings(List.of(), null, 0);
}
