package org.freshet.cli.risk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.freshet.cli.Output;
import org.freshet.messages.risk.DesignHydrograph;
import org.freshet.messages.risk.DesignReport;
import org.freshet.messages.risk.DesignRequest;
import org.freshet.messages.risk.EventRisk;
import org.freshet.messages.risk.RiskModel;
import org.freshet.messages.settings.RiskSettings;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says how rare an event is, or which events to design for. */
@Command(
    name = "risk",
    description = "How rare an event is, or which events to design for.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  freshet analyse gauge.csv --json > gauge.json",
      "  freshet risk gauge.json --at 850,210",
      "  freshet risk gauge.json --design 100 --scenario or --hydrograph flood.csv"
    })
public final class RiskCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "A model file or an assessment.")
  Path file = Path.of("");

  @Option(
      names = "--at",
      split = ",",
      paramLabel = "PEAK,VOLUME",
      hideParamSyntax = true,
      description = "The event to judge: a value for each of the model's variables.")
  @Nullable List<Double> at;

  @Option(
      names = "--design",
      paramLabel = "YEARS",
      description = "The return period to find design events and isolines for.")
  @Nullable Double design;

  @Option(
      names = "--service-years",
      split = ",",
      paramLabel = "YEARS",
      description = "The service life. Default: 50 with --at, and 30,50,100 with --design.")
  @Nullable List<Double> serviceYears;

  @Option(
      names = "--scenario",
      split = ",",
      paramLabel = "NAME",
      description =
          "With --design, only these: or, and, kendall, survivalKendall, peakGivenVolume,"
              + " volumeGivenPeak.")
  List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--method",
      split = ",",
      paramLabel = "NAME",
      description =
          "With --design, only these: most-likely, component-wise-excess, peak-conditional,"
              + " volume-conditional, central-part, ensemble.")
  List<String> methods = new ArrayList<>();

  @Option(
      names = "--given",
      split = ",",
      paramLabel = "VARIABLE=VALUE",
      description = "Where a conditional design event holds a variable. Default: its return level.")
  Map<String, Double> given = new LinkedHashMap<>();

  @Option(names = "--ensemble", paramLabel = "N", description = "Events an ensemble. Default: 10.")
  int ensemble = DesignRequest.DEFAULT_ENSEMBLE;

  @Option(names = "--points", paramLabel = "N", description = "Points an isoline. Default: 41.")
  int points = DesignRequest.DEFAULT_POINTS;

  @Mixin HydrographFile hydrographFile = new HydrographFile();
  @Mixin StructureOptions structure = new StructureOptions();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    output.checkFile("--hydrograph");
    if (at != null && design == null) {
      judge(ModelFile.read(file), at);
    } else if (design != null && at == null) {
      design(ModelFile.read(file), design);
    } else {
      throw new BadInputException("give either --at PEAK,VOLUME or --design YEARS");
    }
  }

  private void judge(RiskModel model, List<Double> values) {
    if (!scenarios.isEmpty() || !methods.isEmpty() || !given.isEmpty()) {
      throw new BadInputException("--scenario, --method and --given go with --design, not --at");
    }
    List<String> variables = model.variables();
    if (values.size() != variables.size()) {
      throw new BadInputException(
          "--at: give one value for each of "
              + String.join(",", variables)
              + "; found "
              + values.size());
    }
    List<Double> lives =
        Objects.requireNonNullElse(serviceYears, List.of(RiskModel.DEFAULT_SERVICE_YEARS));
    if (lives.size() != 1) {
      throw new BadInputException("--service-years: give one value with --at");
    }
    Map<String, Double> event = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      event.put(variables.get(i), values.get(i));
    }
    EventRisk risk = model.at(event, lives.get(0), structure.read());
    writeHydrograph("this event", () -> model.hydrograph(event));
    output.warn(risk.warnings());
    output.print(risk, () -> RiskText.of(risk, model));
  }

  private void design(RiskModel model, double years) {
    DesignReport report = model.design(request(years, scenarios, methods, points));
    List<String> scenario = scenarios.isEmpty() ? List.of("or") : scenarios;
    List<String> method = methods.isEmpty() ? List.of(RiskModel.MOST_LIKELY) : methods;
    writeHydrograph(
        "the " + method.get(0) + " '" + scenario.get(0) + "' event",
        () -> model.hydrograph(request(years, scenario, method, 0)));
    output.warn(report.warnings());
    output.print(report, () -> RiskText.of(report, model, methods.contains("ensemble")));
  }

  private DesignRequest request(
      double years, List<String> ofScenarios, List<String> byMethods, int isolinePoints) {
    return new DesignRequest(
        years,
        Objects.requireNonNullElse(serviceYears, RiskSettings.DEFAULTS.serviceYears()),
        ofScenarios,
        byMethods,
        given,
        ensemble,
        isolinePoints,
        structure.read());
  }

  private void writeHydrograph(String event, Supplier<DesignHydrograph> make) {
    Path target = hydrographFile.file;
    if (target != null) {
      DesignHydrograph hydrograph = make.get();
      hydrographFile.write(hydrograph, target);
      output.note("Wrote " + event + " to " + target + ": " + RiskText.of(hydrograph) + ".");
    }
  }
}
