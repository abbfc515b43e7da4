package org.freshet.cli.analyse;

import org.freshet.cli.events.FloodOptions;
import org.freshet.cli.model.ModelOptions;
import org.freshet.cli.read.FileOptions;
import org.freshet.cli.risk.RiskOptions;
import org.freshet.formats.record.Rating;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.messages.settings.GaugeSettings;
import picocli.CommandLine.Mixin;

/** How a file is read and assessed. {@code analyse} and {@code send} take the same options. */
public final class AnalysisOptions {
  @Mixin FileOptions files = new FileOptions();
  @Mixin FloodOptions floods = new FloodOptions();
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin RiskOptions risk = new RiskOptions();

  public FileOptions files() {
    return files;
  }

  /** The settings with each option that was given in place of its value. */
  public GaugeSettings applyTo(GaugeSettings settings) {
    FloodSettings flood = files.zone().map(settings.flood()::withZone).orElse(settings.flood());
    Rating rating = files.options().rating();
    return new GaugeSettings(
        rating == null ? settings.station() : settings.station().withRating(rating.points()),
        floods.applyTo(flood),
        model.applyTo(settings.model()),
        risk.applyTo(settings.risk()),
        settings.alert());
  }
}
