package org.freshet.simulation.synchrony;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.messages.basin.Synchrony.GivenHigh;
import org.freshet.messages.basin.Synchrony.Pair;
import org.freshet.statistics.vine.StateProbabilities;
import org.freshet.statistics.vine.StateProbabilities.Level;

/** The probabilities of states, under the gauges' names. */
record SynchronyFigures(List<String> gauges, StateProbabilities probabilities) {
  private static final List<Level> LEVELS = List.of(Level.HIGH, Level.MEDIUM, Level.LOW);

  Map<String, Double> states(List<String> listed) {
    Map<String, Double> states = new LinkedHashMap<>();
    listed.forEach(state -> states.put(state, probabilities.of(state)));
    return states;
  }

  List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < gauges.size(); first++) {
      for (int second = first + 1; second < gauges.size(); second++) {
        pairs.add(pair(first, second));
      }
    }
    return pairs;
  }

  /** A gauge that is never high, as one with a single flow on most days can be, has no entry. */
  List<GivenHigh> givenHigh() {
    List<GivenHigh> entries = new ArrayList<>();
    for (int gauge = 0; gauge < gauges.size(); gauge++) {
      double high = high(gauge);
      Map<String, Double> others = new LinkedHashMap<>();
      for (int other = 0; other < gauges.size(); other++) {
        if (other != gauge) {
          others.put(
              gauges.get(other), probabilities.pair(gauge, Level.HIGH, other, Level.HIGH) / high);
        }
      }
      if (high > 0) {
        entries.add(new GivenHigh(gauges.get(gauge), probabilities.all(Level.HIGH) / high, others));
      }
    }
    return entries;
  }

  private double high(int gauge) {
    int other = gauge == 0 ? 1 : 0;
    return LEVELS.stream().mapToDouble(l -> probabilities.pair(gauge, Level.HIGH, other, l)).sum();
  }

  private Pair pair(int first, int second) {
    Map<String, Double> states = new LinkedHashMap<>();
    double synchronous = 0;
    for (Level one : LEVELS) {
      for (Level other : LEVELS) {
        double probability = probabilities.pair(first, one, second, other);
        states.put("" + one.letter() + other.letter(), probability);
        synchronous += one == other ? probability : 0;
      }
    }
    return new Pair(List.of(gauges.get(first), gauges.get(second)), synchronous, states);
  }
}
