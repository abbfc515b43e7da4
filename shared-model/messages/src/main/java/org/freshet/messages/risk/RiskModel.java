package org.freshet.messages.risk;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.Interval;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.risk.Exceedance;
import org.freshet.statistics.risk.PooledRisk;
import org.freshet.statistics.risk.Recurrence;
import org.freshet.statistics.risk.Scenario;
import org.freshet.statistics.risk.StructureRisk;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions of risk from an assessment or a model file. It is immutable, and worth keeping
 * between questions.
 */
public final class RiskModel {
  public static final double DEFAULT_SERVICE_YEARS = 50;
  public static final String MOST_LIKELY = "most-likely";

  /** These cannot be negative, and are always given in this order. */
  static final List<String> FLOOD_VARIABLES = List.of("peak", "volume", "duration");

  /** How many draws take part in work that needs a quadrature or a root for each. */
  private static final int COSTLY_DRAWS = 200;

  private final ModelDocument best;
  private final JointModel estimate;
  private final List<ModelDraws> candidates;
  private final PooledRisk pool;
  private final PooledRisk thinned;
  private final ObservedFloods floods;
  private final List<Variable> observed;
  private final List<String> warnings;

  private RiskModel(
      ModelDocument best,
      List<ModelDocument> pooled,
      List<Variable> observed,
      ObservedFloods floods,
      List<String> warnings) {
    this.best = best;
    this.estimate = best.toModel();
    this.candidates = pooled.stream().map(ModelDocument::toDraws).toList();
    this.pool = PooledRisk.of(candidates);
    if (!pool.variables().equals(estimate.variables())
        || pool.eventsPerYear() != estimate.eventsPerYear()) {
      throw new BadInputException("pooled: needs the same variables and eventsPerYear as model");
    }
    this.thinned = pool.thinned(COSTLY_DRAWS);
    this.floods = floods;
    this.observed = observed;
    this.warnings = RiskWarnings.inherited(warnings);
  }

  public static RiskModel of(Assessment assessment) {
    return new RiskModel(
        assessment.model(),
        assessment.pooled(),
        assessment.variables(),
        new ObservedFloods(assessment.gauge(), assessment.events(), assessment.settings().flood()),
        assessment.warnings());
  }

  public static RiskModel of(JointModels models) {
    FloodSeries series = models.series();
    return new RiskModel(
        models.model(),
        models.pooled(),
        series.variables(),
        new ObservedFloods(models.gauge(), series.events(), series.settings().flood()),
        models.warnings());
  }

  /** A model file, which tells nothing of the record behind it. */
  public static RiskModel of(ModelDocument model) {
    ObservedFloods none = new ObservedFloods("", List.of(), FloodSettings.DEFAULTS);
    return new RiskModel(model, List.of(model), List.of(), none, List.of());
  }

  /** Reads a model file or an assessment. */
  public static RiskModel read(byte[] json) {
    return Json.read(json, JsonNode.class).has("model")
        ? of(Json.read(json, Assessment.class))
        : of(Json.read(json, ModelDocument.class));
  }

  /** The best candidate with its own draws, or the model file. */
  public ModelDocument best() {
    return best;
  }

  /** What the assessment warned of, which holds for every result made from it. */
  public List<String> warnings() {
    return warnings;
  }

  /** The warning, if this return period is far beyond the record. */
  public Optional<String> extrapolation(double returnPeriod) {
    return RiskWarnings.ofExtrapolation(
        returnPeriod, recordYears().orElse(Double.POSITIVE_INFINITY));
  }

  /** The warning, if the volume of any of these design events cannot hold its peak. */
  public Optional<String> impossible(List<DesignEvent> events) {
    return RiskWarnings.ofImpossible(events, floods);
  }

  /** The years observed, which a model file does not tell. */
  public OptionalDouble recordYears() {
    return observed.stream()
        .mapToDouble(variable -> variable.values().size() / estimate.eventsPerYear())
        .findFirst();
  }

  /** The draws behind every interval, by candidate. */
  public List<ModelDraws> pooled() {
    return candidates;
  }

  /**
   * The thresholds of the T-year design, in the model's order: the return levels that an assessment
   * lists, or those of a model file's point estimate.
   */
  public double[] designLevels(double returnPeriod) {
    return designLevels(returnLevels(returnPeriod));
  }

  private double[] designLevels(List<ReturnLevel> levels) {
    return observed.isEmpty()
        ? Recurrence.levels(estimate, levels.get(0).returnPeriod())
        : levels.stream().mapToDouble(level -> level.level().estimate()).toArray();
  }

  /** A variable's unit, or nothing where it is not known, as in a model file. */
  public String unit(String variable) {
    return observed.stream()
        .filter(known -> known.name().equals(variable))
        .map(Variable::unit)
        .findFirst()
        .orElse("");
  }

  /** The order in which users give values: peak, volume, duration, or else the model's own. */
  public List<String> variables() {
    return FLOOD_VARIABLES.containsAll(estimate.variables())
        ? FLOOD_VARIABLES.stream().filter(estimate.variables()::contains).toList()
        : estimate.variables();
  }

  /** How rare an event is, given a value for each variable by name. */
  public EventRisk at(
      Map<String, Double> event, double serviceYears, @Nullable StructureDocument structure) {
    List<String> names = estimate.variables();
    double[] values = values(event);
    List<String> notes = new ArrayList<>(warnings);
    Map<String, Exceedance> risks = new LinkedHashMap<>();
    for (Scenario scenario : Scenario.of(names)) {
      risks.put(scenario.id(names), poolFor(scenario).exceedance(scenario, values));
    }
    double rarest = 0;
    for (int i = 0; i < values.length; i++) {
      RiskWarnings.ofRange(pool, i, values[i]).ifPresent(notes::add);
      Exceedance alone = pool.exceedance(Scenario.of(names).get(i), values);
      rarest = Math.max(rarest, alone.returnPeriod().estimate());
    }
    extrapolation(rarest).ifPresent(notes::add);
    floods
        .impossibility(event.get("peak"), event.get("volume"))
        .ifPresent(why -> notes.add("No flood is like this: " + why + ". Check the units."));
    StructureResponse response = null;
    if (structure != null) {
      StructureModel model = StructureModel.of(structure, estimate, variables(), floods);
      double load = model.structure().response(values[0], values[1]);
      response = model.response(Interval.of(load), notes);
      risks.put(StructureModel.SCENARIO, risk(model).exceedance(load));
    }
    Map<String, OpenInterval> periods = new LinkedHashMap<>();
    Map<String, Interval> failures = new LinkedHashMap<>();
    risks.forEach(
        (id, risk) -> {
          periods.put(id, OpenInterval.of(risk.returnPeriod()));
          failures.put(id, risk.failureProbability(serviceYears));
        });
    return new EventRisk(
        byName(values), serviceYears, periods, failures, meanings(structure), response, notes);
  }

  /** Return levels, design events, isolines and failure probabilities for one return period. */
  public DesignReport design(DesignRequest request) {
    double years = request.returnPeriod();
    List<String> names = estimate.variables();
    List<String> notes = new ArrayList<>(warnings);
    extrapolation(years).ifPresent(notes::add);
    List<ReturnLevel> levels = returnLevels(years);
    double[] design = designLevels(levels);
    DesignEvents events = designEvents(request, design);
    impossible(events.found()).ifPresent(notes::add);
    if (names.size() != 2) {
      notes.add("Isolines and design events need a model of exactly two variables.");
    }
    StructureResponse response = null;
    if (request.structure() != null) {
      StructureModel model = StructureModel.of(request.structure(), estimate, variables(), floods);
      response = model.response(risk(model).returnLevel(years), notes);
    }
    return new DesignReport(
        years,
        levels,
        events.found(),
        events.missing(),
        failureProbabilities(request, design),
        events.isolines(),
        meanings(request.structure()),
        response,
        notes);
  }

  /** An observed flood scaled to this event's peak and volume, and to its duration if given. */
  public DesignHydrograph hydrograph(Map<String, Double> event) {
    Double peak = event.get("peak");
    Double volume = event.get("volume");
    if (peak == null || volume == null) {
      throw new BadInputException("hydrograph: needs an event with a peak and a volume");
    }
    if (!(peak > 0 && volume > 0 && Double.isFinite(peak + volume))) {
      throw new BadInputException("hydrograph: the peak and the volume must be above 0");
    }
    return floods.scaled(peak, volume, event.get("duration"), warnings);
  }

  /** The hydrograph of the one design event that the request names by scenario and method. */
  public DesignHydrograph hydrograph(DesignRequest request) {
    if (request.scenarios().size() != 1 || request.methods().size() != 1) {
      throw new BadInputException("hydrograph: name one scenario and one method");
    }
    if (!variables().equals(List.of("peak", "volume"))) {
      throw new BadInputException(
          "hydrograph: a design event needs a model of peak and volume, but this one has "
              + String.join(", ", variables()));
    }
    DesignEvents events = designEvents(request, designLevels(request.returnPeriod()));
    if (events.found().size() != 1) {
      throw new BadInputException(
          "method: a hydrograph needs one event, but "
              + (events.found().isEmpty()
                  ? "there is none: " + events.missing().get(0).reason()
                  : request.methods().get(0) + " gives " + events.found().size()));
    }
    Map<String, Double> event = new LinkedHashMap<>();
    events.found().get(0).values().forEach((name, value) -> event.put(name, value.estimate()));
    return hydrograph(event);
  }

  private List<ReturnLevel> returnLevels(double years) {
    List<ReturnLevel> levels = new ArrayList<>();
    for (int i = 0; i < estimate.variables().size(); i++) {
      levels.add(new ReturnLevel(estimate.variables().get(i), years, pool.returnLevel(i, years)));
    }
    return levels;
  }

  private DesignEvents designEvents(DesignRequest request, double[] levels) {
    DesignEvents events = new DesignEvents(estimate.variables(), request, levels);
    for (Scenario scenario : jointScenarios(request)) {
      if (levels.length == 2) {
        events.add(scenario, estimate, pool);
      }
    }
    return events;
  }

  private List<Scenario> jointScenarios(DesignRequest request) {
    List<String> names = estimate.variables();
    List<Scenario> joint = Scenario.of(names).stream().filter(s -> !s.isMarginal()).toList();
    List<String> ids = joint.stream().map(scenario -> scenario.id(names)).toList();
    for (String id : request.scenarios()) {
      if (!ids.contains(id)) {
        throw ids.isEmpty()
            ? new BadInputException("scenario: a model of one variable has no joint scenarios")
            : BadInputException.unknown("joint scenario", id, ids);
      }
    }
    return joint.stream()
        .filter(s -> request.scenarios().isEmpty() || request.scenarios().contains(s.id(names)))
        .toList();
  }

  /** The design's levels stay fixed while the parameters vary. */
  private List<FailureProbability> failureProbabilities(DesignRequest request, double[] design) {
    List<String> names = estimate.variables();
    List<Scenario> joint = jointScenarios(request);
    List<FailureProbability> failures = new ArrayList<>();
    for (Scenario scenario : Scenario.of(names)) {
      if (scenario.isMarginal() || joint.contains(scenario)) {
        Exceedance risk = poolFor(scenario).exceedance(scenario, design);
        OpenInterval period = OpenInterval.of(risk.returnPeriod());
        for (double life : request.serviceYears()) {
          failures.add(
              new FailureProbability(
                  scenario.id(names),
                  request.returnPeriod(),
                  life,
                  risk.failureProbability(life),
                  byName(design),
                  period));
        }
      }
    }
    return failures;
  }

  private PooledRisk poolFor(Scenario scenario) {
    return scenario.isMarginal() || estimate.variables().size() < 3 ? pool : thinned;
  }

  private StructureRisk risk(StructureModel model) {
    return StructureRisk.of(estimate, thinned, model.structure());
  }

  private Map<String, String> meanings(@Nullable StructureDocument structure) {
    List<String> names = estimate.variables();
    Map<String, String> meanings = new LinkedHashMap<>();
    Scenario.of(names).forEach(s -> meanings.put(s.id(names), s.meaning(names)));
    if (structure != null) {
      meanings.put(StructureModel.SCENARIO, StructureModel.MEANING);
    }
    return meanings;
  }

  private double[] values(Map<String, Double> event) {
    List<String> names = estimate.variables();
    event.forEach((name, value) -> checkValue(names, name, value));
    double[] values = new double[names.size()];
    for (int i = 0; i < values.length; i++) {
      Double value = event.get(names.get(i));
      if (value == null) {
        throw new BadInputException(
            names.get(i) + ": a value is needed for each of " + String.join(", ", variables()));
      }
      values[i] = value;
    }
    return values;
  }

  static void checkValue(List<String> variables, String name, double value) {
    if (!variables.contains(name)) {
      throw BadInputException.unknown("variable", name, variables);
    }
    if (!Double.isFinite(value)) {
      throw new BadInputException(name + ": must be a finite number, not " + value);
    }
    if (value < 0 && FLOOD_VARIABLES.contains(name)) {
      throw new BadInputException(
          name + ": must not be negative, but is " + Figures.significant(value, 6));
    }
  }

  private Map<String, Double> byName(double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    variables().forEach(name -> named.put(name, values[estimate.variables().indexOf(name)]));
    return named;
  }
}
