package org.freshet.gateway.gauge;

import jakarta.inject.Singleton;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.freshet.formats.record.ReadOptions;
import org.freshet.gateway.feed.FedGauges;
import org.freshet.gateway.http.Query;
import org.freshet.gateway.limit.Limits;
import org.freshet.gateway.view.Digest;
import org.freshet.gateway.view.Inputs;
import org.freshet.gateway.view.View;
import org.freshet.messages.GaugeId;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.settings.Gauge;
import org.freshet.messages.settings.GaugeSettings;

/** The gauges. One exists once it has settings or readings, from whichever producer. */
@Singleton
public final class Gauges implements FedGauges {
  private static final int LONG_UPLOAD = 5_000;

  private final View view;
  private final Inputs inputs;
  private final int most;
  private final Digest<GaugeSettings> settings;
  private final Digest<Standing.Intake> intakes;
  private final Digest<Standing.Series> series;
  private final Digest<String> assessed;

  /** The last upload of each gauge, kept only until ingest has reported on it. */
  private final Map<String, Arrival> uploads = new ConcurrentHashMap<>();

  Gauges(View view, Inputs inputs, Limits limits) {
    this.most = limits.gauges();
    this.view = view;
    this.inputs = inputs;
    this.settings = view.gauges.digest(Gauge::settings);
    this.intakes = view.statuses.digest(Standing.Intake::of);
    this.series = view.series.digest(Standing.Series::of);
    this.assessed = view.assessments.digest(Assessment::fingerprint);
    view.statuses.onChange(this::forgetUploadOnceSeen);
  }

  /** Every gauge's id, in order. */
  public SortedSet<String> ids() {
    view.requireReady();
    SortedSet<String> ids = new TreeSet<>(uploads.keySet());
    ids.addAll(view.gauges.keys());
    ids.addAll(view.statuses.keys());
    return ids;
  }

  public boolean exists(String id) {
    return uploads.containsKey(id) || intakes.get(id).isPresent() || settings.get(id).isPresent();
  }

  /** Refuses the request unless the gauge exists. */
  public void require(String id) {
    if (!exists(id)) {
      throw new NotFoundException("there is no gauge '" + id + "'");
    }
  }

  @Override
  public GaugeSettings settings(String id) {
    return settings.get(id).orElse(GaugeSettings.DEFAULTS);
  }

  /** How to read a file that is sent to a gauge. Of several in it, the query may choose another. */
  public ReadOptions readOptions(String id, Query query) {
    return ReadOptions.of(query.values())
        .withGauge(query.text("gauge").orElse(id))
        .withSettings(settings(id));
  }

  /** The standing as the view has it now. */
  public Standing standing(String id) {
    return new Standing(
        settings(id).analysis(),
        uploads.get(id),
        intakes.get(id).orElse(null),
        series.get(id).orElse(null),
        assessed.get(id).orElse(null),
        view.problems.under(id));
  }

  /**
   * The standing of a gauge that must exist, after a short wait for readings just sent. Most change
   * no flood, and should not make the assessment look out of date meanwhile.
   */
  public Standing settledStanding(String id) {
    require(id);
    view.await(() -> standing(id).takenIn(), Inputs.ROUND_TRIP);
    return standing(id);
  }

  void configure(String id, GaugeSettings chosen) {
    admit(id);
    inputs.set(view.gauges, id, new Gauge(Json.SCHEMA, id, chosen));
  }

  /** Refuses an id that is not valid, or that would make one gauge too many. */
  public void admit(String id) {
    GaugeId.check(id);
    // The three sets overlap, so their sum is a quick upper bound.
    if (view.gauges.size() + view.statuses.size() + uploads.size() >= most
        && !exists(id)
        && ids().size() >= most) {
      throw new ClientErrorException(
          "there are " + most + " gauges already; delete one, or raise freshet.limits.gauges",
          Status.CONFLICT);
    }
  }

  @Override
  public void upload(String id, List<Reading> readings) {
    ReadingBatch.split(id, readings).forEach(this::send);
  }

  /** Returns once Kafka has the message. */
  void send(ReadingBatch batch) {
    String id = batch.gauge();
    RecordMetadata sent = inputs.append(Topic.READINGS, id, batch);
    Arrival arrival = new Arrival(sent.timestamp(), sent.partition(), sent.offset());
    uploads.merge(id, arrival, (a, b) -> a.compareTo(b) > 0 ? a : b);
    forgetUploadOnceSeen(id);
  }

  /**
   * After a long upload, waits a little for ingest. A client that loads one record after another
   * would otherwise build a queue that every live reading has to stand in.
   */
  void pace(String id, int readings) {
    if (readings >= LONG_UPLOAD) {
      view.await(() -> !uploads.containsKey(id), Inputs.ROUND_TRIP);
    }
  }

  /** A feed is stopped first, or its next poll would make the gauge again. */
  void delete(String id) {
    GaugeSettings old = settings(id);
    if (old.station().source() != null) {
      configure(
          id,
          new GaugeSettings(
              old.station().withSource(null), old.flood(), old.model(), old.risk(), old.alert()));
    }
    inputs.append(Topic.READINGS, id, ReadingBatch.erasing(id));
    uploads.remove(id);
    inputs.set(view.gauges, id, null);
    view.await(() -> !exists(id), Inputs.ROUND_TRIP);
  }

  private void forgetUploadOnceSeen(String id) {
    Arrival sent = uploads.get(id);
    if (sent != null
        && view.ready()
        && intakes.get(id).filter(intake -> intake.arrival().compareTo(sent) >= 0).isPresent()) {
      uploads.remove(id, sent);
    }
  }
}
