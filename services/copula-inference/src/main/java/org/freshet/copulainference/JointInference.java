package org.freshet.copulainference;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.messages.Json;
import org.freshet.messages.copula.CopulaRanking;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.settings.Inference;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.fit.FamilyRanking;
import org.freshet.statistics.copula.fit.RankingPlan;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.joint.fit.Workers;

/** The service's core: fits every combination of the shortlisted margins and copulas. */
public final class JointInference {
  private JointInference() {}

  /**
   * The joint models, fitted on all cores. The result does not depend on their number.
   *
   * @throws BadInputException with the reason, if the series has no sound joint model
   */
  public static JointModels of(MarginalFits fits, Progress progress) {
    return of(fits, new Workers(Runtime.getRuntime().availableProcessors(), progress));
  }

  static JointModels of(MarginalFits fits, Workers workers) {
    FloodSeries series = fits.series();
    ModelSettings settings = series.settings().model();
    Events events =
        Events.of(
            series.eventsPerYear(),
            series.variables().stream().map(Variable::name).toList(),
            series.variables().stream().map(Variable::sample).toList());
    MarginShortlists margins = MarginShortlists.of(fits);
    DependenceShortlist dependences = DependenceShortlist.of(events, settings);
    List<ModelChoice> choices = ModelChoice.combinations(margins.lists(), dependences.list());
    long seed = Seeds.derive(series.seed(), "copula-inference");
    Fitted fitted =
        settings.inference() == Inference.BAYES
            ? Fitted.bySampling(events, choices, settings, seed, workers)
            : Fitted.byBootstrap(events, choices.get(0), settings, seed, workers);
    return new JointModels(
        Json.SCHEMA,
        fits.gauge(),
        fits.fingerprint(),
        series,
        ModelDocument.of(fitted.best()),
        fitted.pooled().stream().map(ModelDocument::of).toList(),
        fitted.candidates(),
        fitted.diagnostics(),
        events.variables().size() < 2 ? null : workers.confine(() -> rankCopulas(events)),
        Stream.of(fits.warnings(), margins.warnings(), dependences.warnings(), fitted.warnings())
            .flatMap(List::stream)
            .toList());
  }

  private static CopulaRanking rankCopulas(Events events) {
    return CopulaRanking.of(
        events.variables().subList(0, 2),
        FamilyRanking.of(
            events.column(0), events.column(1), RankingPlan.DEFAULTS, Progress.SILENT));
  }
}
