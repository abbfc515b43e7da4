package org.freshet.statistics.risk;

import java.util.List;
import java.util.Locale;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.joint.JointModel;

/**
 * Which events count as at least as dangerous as a given one (Salvadori et al. 2016). A model's
 * variables can be anything, so a scenario's name depends on them: {@link #FIRST_GIVEN_SECOND} of
 * peak and volume is {@code peakGivenVolume}.
 */
public enum Scenario {
  FIRST,
  SECOND,
  THIRD,
  OR,
  AND,
  KENDALL,
  SURVIVAL_KENDALL,
  FIRST_GIVEN_SECOND,
  SECOND_GIVEN_FIRST;

  /** The scenarios that a model of these one, two or three variables has. */
  public static List<Scenario> of(List<String> variables) {
    List<Scenario> scenarios =
        switch (variables.size()) {
          case 1 -> List.of(FIRST);
          case 2 ->
              List.of(
                  FIRST,
                  SECOND,
                  OR,
                  AND,
                  KENDALL,
                  SURVIVAL_KENDALL,
                  FIRST_GIVEN_SECOND,
                  SECOND_GIVEN_FIRST);
          case 3 -> List.of(FIRST, SECOND, THIRD, OR, AND, KENDALL);
          default ->
              throw new BadInputException(
                  "variables: risk needs one, two or three, but there are " + variables.size());
        };
    if (scenarios.stream().map(s -> s.id(variables)).distinct().count() < scenarios.size()) {
      throw new BadInputException(
          "variables: one of " + variables + " has the name of a scenario; rename it");
    }
    return scenarios;
  }

  /** The scenario of this name among those that a model of these variables has. */
  public static Scenario named(String name, List<String> variables) {
    List<Scenario> scenarios = of(variables);
    List<String> ids = scenarios.stream().map(scenario -> scenario.id(variables)).toList();
    if (!ids.contains(name)) {
      throw BadInputException.unknown("scenario", name, ids);
    }
    return scenarios.get(ids.indexOf(name));
  }

  /** The name in documents and options. */
  public String id(List<String> variables) {
    return switch (this) {
      case FIRST, SECOND, THIRD -> variable(variables);
      case OR -> "or";
      case AND -> "and";
      case KENDALL -> "kendall";
      case SURVIVAL_KENDALL -> "survivalKendall";
      case FIRST_GIVEN_SECOND -> given(variables.get(0), variables.get(1));
      case SECOND_GIVEN_FIRST -> given(variables.get(1), variables.get(0));
    };
  }

  /** One plain sentence that says what counts as dangerous. */
  public String meaning(List<String> variables) {
    return switch (this) {
      case FIRST, SECOND, THIRD ->
          "The "
              + variable(variables)
              + " is exceeded"
              + (variables.size() == 1 ? "." : ", whatever else happens.");
      case OR ->
          "The " + listed(variables, "or") + " is exceeded: any one is enough to cause failure.";
      case AND ->
          "The "
              + listed(variables, "and")
              + " are exceeded in the same event: failure needs them together.";
      case KENDALL ->
          "An event occurs whose 'or' return period is longer than this one's: it ranks events"
              + " by joint rarity, with no structure in mind.";
      case SURVIVAL_KENDALL ->
          "An event occurs whose 'and' return period is longer than this one's: like kendall,"
              + " but no event with one huge value counts as safe.";
      case FIRST_GIVEN_SECOND -> amongThose(variables.get(0), variables.get(1));
      case SECOND_GIVEN_FIRST -> amongThose(variables.get(1), variables.get(0));
    };
  }

  /** Whether it looks at one variable alone. */
  public boolean isMarginal() {
    return this == FIRST || this == SECOND || this == THIRD;
  }

  /** Whether it is conditional. Only then can a larger event be less rare. */
  boolean isConditional() {
    return this == FIRST_GIVEN_SECOND || this == SECOND_GIVEN_FIRST;
  }

  /**
   * The probability that one event is dangerous. It is 0 beyond a bounded tail.
   *
   * @param event a value for each variable, in the model's order
   */
  public double probability(JointModel model, double... event) {
    return EventProbability.of(this, model, event);
  }

  /** The position of a marginal scenario's variable. */
  int variable() {
    return switch (this) {
      case FIRST -> 0;
      case SECOND -> 1;
      case THIRD -> 2;
      default -> throw new IllegalStateException(this + " is not about one variable");
    };
  }

  private String variable(List<String> variables) {
    return variables.get(variable());
  }

  private static String given(String variable, String condition) {
    return variable
        + "Given"
        + condition.substring(0, 1).toUpperCase(Locale.ROOT)
        + condition.substring(1);
  }

  private static String listed(List<String> variables, String conjunction) {
    int last = variables.size() - 1;
    return String.join(", the ", variables.subList(0, last))
        + " "
        + conjunction
        + " the "
        + variables.get(last);
  }

  private static String amongThose(String variable, String condition) {
    return "The "
        + variable
        + " is exceeded, counting only events that exceed the "
        + condition
        + ": its years are not calendar years, since all other events are left out.";
  }
}
