package org.freshet.statistics;

import java.util.Arrays;
import java.util.function.Function;

/** Finds what a user means by a name. */
public final class Names {
  private Names() {}

  /**
   * The choice that has this id, whatever the name's case and the spaces around it.
   *
   * @throws BadInputException that lists the ids of this kind, if none has
   */
  public static <T> T choose(String kind, String name, T[] choices, Function<T, String> id) {
    for (T choice : choices) {
      if (id.apply(choice).equalsIgnoreCase(name.strip())) {
        return choice;
      }
    }
    throw BadInputException.unknown(kind, name, Arrays.stream(choices).map(id).toList());
  }
}
