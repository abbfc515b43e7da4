package org.freshet.messages.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Interval;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.risk.DesignChoice;
import org.freshet.statistics.risk.DesignPoint;
import org.freshet.statistics.risk.Isoline;
import org.freshet.statistics.risk.Isoline.Vertex;
import org.freshet.statistics.risk.PooledRisk;
import org.freshet.statistics.risk.Scenario;
import org.jspecify.annotations.Nullable;

/** Gathers the isolines and design events of one request, scenario by scenario. */
final class DesignEvents {
  private final List<DesignEvent> found = new ArrayList<>();
  private final List<DesignEvent.Missing> missing = new ArrayList<>();
  private final List<IsolineDocument> isolines = new ArrayList<>();
  private final List<String> variables;
  private final DesignRequest request;
  private final Map<String, BiFunction<Scenario, Isoline, DesignChoice>> methods =
      new LinkedHashMap<>();

  /** Prepares for a model whose variables have these return levels. */
  DesignEvents(List<String> variables, DesignRequest request, double[] levels) {
    this.variables = variables;
    this.request = request;
    request.given().forEach((name, value) -> RiskModel.checkValue(variables, name, value));
    methods.put(RiskModel.MOST_LIKELY, (scenario, isoline) -> isoline.mostLikely());
    methods.put("component-wise-excess", (scenario, isoline) -> isoline.componentWiseExcess());
    for (int i = 0; i < variables.size(); i++) {
      int variable = i;
      methods.put(
          variables.get(i) + "-conditional",
          (scenario, isoline) -> conditional(scenario, isoline, variable, levels[variable]));
    }
    methods.put("central-part", (scenario, isoline) -> isoline.centralPart());
    methods.put("ensemble", (scenario, isoline) -> isoline.ensemble(request.ensemble()));
    for (String method : request.methods()) {
      if (!methods.containsKey(method)) {
        throw BadInputException.unknown("method", method, methods.keySet());
      }
    }
    if (!request.methods().isEmpty()) {
      methods.keySet().retainAll(request.methods());
    }
  }

  List<DesignEvent> found() {
    return List.copyOf(found);
  }

  List<DesignEvent.Missing> missing() {
    return List.copyOf(missing);
  }

  List<IsolineDocument> isolines() {
    return List.copyOf(isolines);
  }

  void add(Scenario scenario, JointModel estimate, PooledRisk pool) {
    String id = scenario.id(variables);
    Isoline isoline = Isoline.of(estimate, pool, scenario, request.returnPeriod());
    methods.forEach((method, choose) -> add(id, method, choose.apply(scenario, isoline)));
    if (request.points() > 0) {
      List<Vertex> vertices =
          isoline.vertices(request.points()).stream().filter(v -> possible(v.point())).toList();
      isolines.add(
          new IsolineDocument(
              id,
              request.returnPeriod(),
              curve(vertices, Interval::estimate),
              curve(vertices, Interval::lower),
              curve(vertices, Interval::upper),
              curve(vertices.stream().filter(Vertex::central).toList(), Interval::estimate)));
    }
  }

  private DesignChoice conditional(Scenario scenario, Isoline isoline, int variable, double level) {
    String name = variables.get(variable);
    Double given = request.given().get(name);
    if (given == null && (scenario == Scenario.OR || scenario == Scenario.AND)) {
      return new DesignChoice.None(
          "the "
              + name
              + " of this return period meets the isoline only at its end; give a "
              + (scenario == Scenario.OR ? "larger " : "smaller ")
              + name
              + " to condition on");
    }
    return isoline.conditional(variable, given == null ? level : given);
  }

  private void add(String scenario, String method, DesignChoice choice) {
    if (choice instanceof DesignChoice.Events events
        && events.points().stream().allMatch(this::possible)) {
      events.points().forEach(point -> found.add(event(scenario, method, point)));
    } else {
      String reason =
          choice instanceof DesignChoice.None none
              ? none.reason()
              : "the fitted distribution puts it below zero";
      missing.add(new DesignEvent.Missing(scenario, request.returnPeriod(), method, reason));
    }
  }

  private DesignEvent event(String scenario, String method, DesignPoint point) {
    Map<String, OpenInterval> values = new LinkedHashMap<>();
    values.put(variables.get(0), OpenInterval.of(point.first().map(x -> floored(0, x))));
    values.put(variables.get(1), OpenInterval.of(point.second().map(x -> floored(1, x))));
    return new DesignEvent(
        scenario,
        request.returnPeriod(),
        method,
        estimate(values.get("peak")),
        estimate(values.get("volume")),
        estimate(values.get("duration")),
        values);
  }

  private static @Nullable Double estimate(@Nullable OpenInterval value) {
    return value == null ? null : value.estimate();
  }

  private List<Map<String, Double>> curve(List<Vertex> vertices, ToDoubleFunction<Interval> edge) {
    List<Map<String, Double>> curve = new ArrayList<>();
    for (Vertex vertex : vertices) {
      double first = edge.applyAsDouble(vertex.point().first());
      double second = edge.applyAsDouble(vertex.point().second());
      if (Double.isFinite(first) && Double.isFinite(second)) {
        Map<String, Double> point = new LinkedHashMap<>();
        point.put(variables.get(0), floored(0, first));
        point.put(variables.get(1), floored(1, second));
        curve.add(point);
      }
    }
    return curve;
  }

  /** A fitted lower tail can reach below zero, where no flood lies. */
  private boolean possible(DesignPoint point) {
    double first = point.first().estimate();
    double second = point.second().estimate();
    return floored(0, first) == first && floored(1, second) == second;
  }

  private double floored(int variable, double value) {
    return RiskModel.FLOOD_VARIABLES.contains(variables.get(variable)) ? Math.max(0, value) : value;
  }
}
