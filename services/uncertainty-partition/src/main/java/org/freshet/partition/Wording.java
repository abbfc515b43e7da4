package org.freshet.partition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.messages.partition.ResponsePartition.Narrowing;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.statistics.Figures;
import org.freshet.statistics.Interval;
import org.freshet.statistics.partition.PooledPartition;
import org.freshet.statistics.partition.Quantity;
import org.freshet.statistics.partition.Response;
import org.freshet.statistics.partition.shares.Split;

/**
 * A response's title, and the sentence that sums up its partition.
 *
 * @param unit of a return level; empty where it is not known
 */
record Wording(Response response, List<String> variables, String unit) {
  /** A thousand draws fix a share to a few percent, so the sentence goes in steps of five. */
  private static final int STEP = 5;

  String title() {
    String design = design() + " design, " + scenario();
    return switch (response.quantity()) {
      case FAILURE_PROBABILITY -> design + ", failure in " + serviceLife();
      case RETURN_PERIOD -> design + ", return period";
      case LOG_RETURN_PERIOD -> design + ", log10 of the return period";
      case RETURN_LEVEL -> design() + " " + scenario();
    };
  }

  /** {@code shares} are those of the parameters, which tell more where there is a single source. */
  String summary(
      Interval interval,
      Map<String, Double> sources,
      Map<String, Double> shares,
      List<Narrowing> narrowing) {
    if (response.quantity() == Quantity.FAILURE_PROBABILITY
        && interval.upper() < Figures.LEAST_CHANCE) {
      return subject() + " is below 0.001% throughout its 90% interval.";
    }
    return subject()
        + " is "
        + figure(interval)
        + "; "
        + origin(sources, shares)
        + outlook(narrowing)
        + ".";
  }

  private String subject() {
    return switch (response.quantity()) {
      case FAILURE_PROBABILITY -> "The chance in " + serviceLife() + " of " + danger();
      case RETURN_PERIOD, LOG_RETURN_PERIOD -> "The return period of " + danger();
      case RETURN_LEVEL -> "The " + title();
    };
  }

  private String danger() {
    String the = "the " + design() + " ";
    return switch (response.scenario()) {
      case FIRST, SECOND, THIRD -> "exceeding " + the + scenario();
      case OR -> "exceeding " + the + listed(variables, "or");
      case AND -> "exceeding " + the + listed(variables, "and") + " together";
      case KENDALL -> rarer("Kendall") + the + listed(variables, "and");
      case SURVIVAL_KENDALL -> rarer("survival Kendall") + the + listed(variables, "and");
      case FIRST_GIVEN_SECOND -> given(the + variables.get(0), the + variables.get(1));
      case SECOND_GIVEN_FIRST -> given(the + variables.get(1), the + variables.get(0));
    };
  }

  private static String rarer(String measure) {
    return "an event jointly rarer, by the " + measure + " measure, than ";
  }

  private static String given(String level, String condition) {
    return "exceeding " + level + ", were every event above " + condition + ",";
  }

  private String figure(Interval interval) {
    double width = interval.upper() - interval.lower();
    String estimate = value(interval.estimate(), width);
    String lower = value(interval.lower(), width);
    if (!Double.isFinite(interval.estimate())) {
      return estimate
          + (Double.isFinite(interval.lower())
              ? " (at least " + lower + suffix() + " with 95% certainty)"
              : "");
    }
    String upper = Double.isFinite(interval.upper()) ? value(interval.upper(), width) : "unbounded";
    return estimate + suffix() + " (90% interval " + lower + " to " + upper + ")";
  }

  private String value(double value, double width) {
    if (!Double.isFinite(value)) {
      return OpenInterval.BEYOND_RANGE;
    }
    return switch (response.quantity()) {
      case FAILURE_PROBABILITY -> Figures.chance(value);
      case RETURN_PERIOD -> Figures.significant(value, 2);
      case LOG_RETURN_PERIOD -> Figures.significant(Math.pow(10, value), 2);
      case RETURN_LEVEL -> Figures.significant(value, 3, width);
    };
  }

  private String suffix() {
    return switch (response.quantity()) {
      case FAILURE_PROBABILITY -> "";
      case RETURN_PERIOD, LOG_RETURN_PERIOD -> " years";
      case RETURN_LEVEL -> unit.isEmpty() ? "" : " " + unit;
    };
  }

  private static String origin(Map<String, Double> sources, Map<String, Double> shares) {
    List<Map.Entry<String, Integer>> parts = rounded(sources);
    String first = source(parts.get(0).getKey());
    if (parts.size() == 1) {
      String factor = Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey();
      String prefix = parts.get(0).getKey() + ".";
      return (sources.size() == 1 ? "the" : "nearly all of the")
          + " uncertainty comes from "
          + first
          + (factor.startsWith(prefix)
              ? ", above all its " + factor.substring(prefix.length())
              : "");
    }
    List<String> phrases = new ArrayList<>();
    phrases.add("about " + parts.get(0).getValue() + "% of the uncertainty comes from " + first);
    for (Map.Entry<String, Integer> part : parts.subList(1, parts.size())) {
      phrases.add(part.getValue() + "% from " + source(part.getKey()));
    }
    return listed(phrases, "and");
  }

  /** Percentages that add up to 100, by largest remainders: the greatest first, and none of 0. */
  private static List<Map.Entry<String, Integer>> rounded(Map<String, Double> shares) {
    Map<String, Double> left = new LinkedHashMap<>(shares);
    Map<String, Integer> percents = new LinkedHashMap<>();
    for (int given = 0; given < 100; given += STEP) {
      String name = Collections.max(left.entrySet(), Map.Entry.comparingByValue()).getKey();
      left.merge(name, -STEP / 100.0, Double::sum);
      percents.merge(name, STEP, Integer::sum);
    }
    return List.copyOf(percents.entrySet());
  }

  private static String source(String name) {
    return switch (name) {
      case Split.DEPENDENCE -> "the dependence";
      case Split.INTERACTION -> "the parameters' interaction";
      case PooledPartition.MODEL_CHOICE -> "the choice of model";
      default -> "the " + name + "'s distribution";
    };
  }

  private static String outlook(List<Narrowing> narrowing) {
    if (narrowing.isEmpty()) {
      return "";
    }
    Narrowing longest = narrowing.get(narrowing.size() - 1);
    Double reduction = longest.reduction();
    if (reduction == null) {
      return "";
    }
    long percent = STEP * Math.round(100 * reduction / STEP);
    return "; "
        + Figures.count(longest.moreYears(), "more year")
        + " of similar record would "
        + (percent > 0
            ? "narrow the interval by roughly " + percent + "%"
            : "hardly narrow the interval");
  }

  private String scenario() {
    return response.scenario().id(variables);
  }

  private String design() {
    return Figures.significant(response.returnPeriod(), 7) + "-year";
  }

  private String serviceLife() {
    double years = response.serviceYears();
    return Figures.significant(years, 7) + (years == 1 ? " year" : " years");
  }

  private static String listed(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }
}
