package org.freshet.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freshet.messages.Fingerprint;
import org.freshet.messages.Topic;
import org.freshet.messages.basin.BasinModel;
import org.freshet.messages.basin.Outlook;
import org.freshet.simulation.day.DayModel;
import org.freshet.simulation.day.DaySample;
import org.freshet.simulation.outlook.BasinOutlook;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** The models of the calendar days that a basin's outlook covers, and then the outlook. */
final class OutlookUpdate extends Update {
  private final List<BasinModel> models = new ArrayList<>();
  private @Nullable BasinOutlook outlook;
  private boolean done;

  OutlookUpdate(BasinInputs inputs, List<Published> published) {
    super(inputs, published);
  }

  @Override
  boolean isDone() {
    return done;
  }

  @Override
  List<Result> step() {
    String basin = inputs.basin();
    try {
      BasinOutlook wanted = outlook();
      if (models.size() < wanted.samples().size()) {
        return model(wanted.samples().get(models.size()));
      }
      List<DayModel> days = models.stream().map(DayModel::of).toList();
      return finish(
          ifChanged(Topic.OUTLOOKS, basin, wanted.fingerprint(), () -> wanted.draw(basin, days)));
    } catch (RuntimeException failure) {
      String reason = reason(failure);
      String fingerprint = Fingerprint.of(inputs.gauges(), reason);
      return finish(
          ifChanged(
              Topic.OUTLOOKS,
              basin,
              fingerprint,
              () -> Outlook.refused(basin, fingerprint, inputs.gauges(), reason)));
    }
  }

  private BasinOutlook outlook() {
    if (outlook == null) {
      outlook = new BasinOutlook(inputs.record(), inputs.alertFlows());
    }
    return outlook;
  }

  /** A stored refusal is not used again: it costs little, and names records that may have grown. */
  private List<Result> model(DaySample sample) {
    String key = BasinModel.key(inputs.basin(), sample.day());
    Optional<BasinModel> stored =
        current(Topic.BASIN_MODELS, key, sample.fingerprint()).map(Published::model);
    BasinModel model = stored.orElseGet(() -> fit(sample));
    models.add(model);
    return ifChanged(Topic.BASIN_MODELS, key, model.fingerprint(), () -> model);
  }

  private BasinModel fit(DaySample sample) {
    try {
      return sample.fit().toMessage(inputs.basin(), sample.day(), sample.fingerprint());
    } catch (BadInputException refusal) {
      String reason = reason(refusal);
      return BasinModel.refused(inputs.basin(), sample.day(), Fingerprint.of(reason), reason);
    }
  }

  /** Withdraws the models of other days, which nothing keeps current. */
  private List<Result> finish(List<Result> last) {
    done = true;
    List<String> needed = models.stream().map(m -> BasinModel.key(m.basin(), m.day())).toList();
    List<Result> results = new ArrayList<>(last);
    published.stream()
        .filter(old -> old.topic() == Topic.BASIN_MODELS && !needed.contains(old.key()))
        .forEach(old -> results.add(Result.withdrawal(old)));
    return results;
  }
}
