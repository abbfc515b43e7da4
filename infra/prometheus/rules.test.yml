# Run by `promtool test rules rules.test.yml`.
rule_files:
  - recording.yml
  - alerts.yml

group_eval_order: [freshet-by-service, freshet-rivers, freshet-services]

tests:
  - name: A rising flood alerts once at each level, however many gateways report it
    interval: 1m
    input_series:
      - series: 'freshet_gauge_alert_level{gauge="weir", instance="a"}'
        values: 0 1 2 3 0
      - series: 'freshet_gauge_alert_level{gauge="weir", instance="b"}'
        values: 0 1 2 3 0
    alert_rule_test:
      - eval_time: 1m
        alertname: FloodWarning
        exp_alerts: []
      - eval_time: 2m
        alertname: FloodWarning
        exp_alerts:
          - exp_labels: { gauge: weir, severity: warning }
            exp_annotations: { summary: weir is at the warning level }
      - eval_time: 3m
        alertname: FloodWarning
        exp_alerts: []
      - eval_time: 3m
        alertname: FloodSevere
        exp_alerts:
          - exp_labels: { gauge: weir, severity: critical }
            exp_annotations: { summary: weir is at the severe level }
      - eval_time: 4m
        alertname: FloodSevere
        exp_alerts: []

  - name: Silence alerts at once in a flood, later in calm, and never for an old record
    interval: 1m
    input_series:
      - series: 'freshet_gauge_stale{gauge="weir"}'
        values: 0 1x30
      - series: 'freshet_gauge_alert_level{gauge="weir"}'
        values: 0x25 1x5
      - series: 'freshet_gauge_data_age_seconds{gauge="weir"}'
        values: 7200+60x31
      - series: 'freshet_gauge_stale{gauge="archive"}'
        values: 1x31
      - series: 'freshet_gauge_alert_level{gauge="archive"}'
        values: 0x31
      - series: 'freshet_gauge_data_age_seconds{gauge="archive"}'
        values: 400000000+60x31
    alert_rule_test:
      - eval_time: 10m
        alertname: GaugeSilent
        exp_alerts: []
      - eval_time: 20m
        alertname: GaugeSilent
        exp_alerts:
          - exp_labels: { gauge: weir, severity: warning }
            exp_annotations: { summary: weir has stopped reporting }
      - eval_time: 20m
        alertname: GaugeSilentInFlood
        exp_alerts: []
      - eval_time: 26m
        alertname: GaugeSilentInFlood
        exp_alerts:
          - exp_labels: { gauge: weir, severity: critical }
            exp_annotations: { summary: weir went silent while an alert stood }

  - name: A feed or an assessment alerts only once its failure lasts
    interval: 1m
    input_series:
      - series: 'freshet_gauge_feed_failing{gauge="weir"}'
        values: 1x40
      - series: 'freshet_gauge_feed_failing{gauge="ford"}'
        values: 1x10 0x29
      - series: 'freshet_gauge_state{gauge="weir", state="failed"}'
        values: 1x40
      - series: 'freshet_gauge_state{gauge="ford", state="collecting"}'
        values: 1x40
    alert_rule_test:
      - eval_time: 35m
        alertname: FeedFailing
        exp_alerts:
          - exp_labels: { gauge: weir, severity: warning }
            exp_annotations: { summary: The source of weir cannot be read }
      - eval_time: 2m
        alertname: AssessmentFailed
        exp_alerts: []
      - eval_time: 6m
        alertname: AssessmentFailed
        exp_alerts:
          - exp_labels: { gauge: weir, severity: warning }
            exp_annotations: { summary: weir cannot be assessed }

  - name: A process that is down alerts, as does a service in error, but not a rebalance
    interval: 1m
    input_series:
      - series: 'up{job="freshet", instance="a"}'
        values: 1 0x10
      - series: 'kafka_stream_client_state{job="freshet", instance="b", client_id="ingest"}'
        values: 2 6x10
      - series: 'kafka_stream_client_state{job="freshet", instance="b", client_id="live-risk"}'
        values: 2 1 1 2x8
    alert_rule_test:
      - eval_time: 3m
        alertname: FreshetDown
        exp_alerts:
          - exp_labels: { job: freshet, instance: a, severity: critical }
            exp_annotations: { summary: Freshet at a does not answer }
      - eval_time: 7m
        alertname: ServiceNotRunning
        exp_alerts:
          - exp_labels: { instance: b, client_id: ingest, severity: critical }
            exp_annotations: { summary: ingest at b is not processing }

  - name: A service with no container left alerts, but not one that was scaled down
    interval: 1m
    input_series:
      - series: 'up{job="freshet", instance="a", container="ingest"}'
        values: 1x10
      - series: 'up{job="freshet", instance="b", container="ingest"}'
        values: 1 1 stale
      - series: 'up{job="freshet", instance="c", container="gateway"}'
        values: 1 1 stale
    alert_rule_test:
      - eval_time: 4m
        alertname: ServiceGone
        exp_alerts:
          - exp_labels: { container: gateway, severity: critical }
            exp_annotations: { summary: No container of gateway is running }

  - name: Lag is by service, and only that of the live path alerts
    interval: 1m
    input_series:
      - series: 'kafka_consumer_fetch_manager_records_lag{job="freshet", client_id="live-risk-StreamThread-1-consumer", topic="freshet.flood-status"}'
        values: 1500x10
      - series: 'kafka_consumer_fetch_manager_records_lag{job="freshet", client_id="live-risk-StreamThread-1-consumer", topic="freshet_flood-status"}'
        values: 1500x10
      - series: 'kafka_consumer_fetch_manager_records_lag{job="freshet", client_id="gateway-global-consumer", topic="freshet.alerts"}'
        values: 3x10
      - series: 'kafka_consumer_fetch_manager_records_lag{job="freshet", client_id="kafka-consumer-marginal-fit", topic="freshet.flood-series"}'
        values: 4000x10
      - series: 'kafka_consumer_fetch_manager_records_lag{job="freshet", client_id="ingest-StateUpdater-1-restore-consumer", topic="freshet.ingest-records-changelog"}'
        values: 9000x10
    alert_rule_test:
      - eval_time: 7m
        alertname: LiveRiskBehind
        exp_alerts:
          - exp_labels: { service: live-risk, severity: critical }
            exp_annotations: { summary: live-risk is 1500 messages behind }
    promql_expr_test:
      - eval_time: 7m
        expr: service:freshet_lag_messages:max
        exp_samples:
          - labels: 'service:freshet_lag_messages:max{service="live-risk"}'
            value: 1500
          - labels: 'service:freshet_lag_messages:max{service="gateway"}'
            value: 3
          - labels: 'service:freshet_lag_messages:max{service="marginal-fit"}'
            value: 4000

  - name: Throughput counts a topic once, with or without dots in its name
    interval: 1m
    input_series:
      - series: 'kafka_consumer_fetch_manager_records_consumed_total{job="freshet", client_id="ingest-StreamThread-1-consumer", topic="freshet.readings"}'
        values: 0+120x10
      - series: 'kafka_consumer_fetch_manager_records_consumed_total{job="freshet", client_id="ingest-StreamThread-1-consumer", topic="freshet_readings"}'
        values: 0+120x10
      - series: 'kafka_consumer_fetch_manager_records_consumed_total{job="freshet", client_id="ingest-StreamThread-1-consumer", topic="freshet.gauges"}'
        values: 0+60x10
      - series: 'kafka_consumer_fetch_manager_records_consumed_total{job="freshet", client_id="kafka-consumer-marginal-fit", topic="site_flood-series"}'
        values: 0+60x10
    promql_expr_test:
      - eval_time: 10m
        expr: service:freshet_messages:rate5m
        exp_samples:
          - labels: 'service:freshet_messages:rate5m{service="ingest"}'
            value: 3
          - labels: 'service:freshet_messages:rate5m{service="marginal-fit"}'
            value: 1

  - name: A long queue of fits is no fault while it moves
    interval: 1m
    input_series:
      - series: 'freshet_waiting_gauges{service="copula-inference"}'
        values: 900-2x40
      - series: 'freshet_fit_seconds_count{service="copula-inference"}'
        values: 0+2x40
      - series: 'freshet_fit_seconds_sum{service="copula-inference"}'
        values: 0+16x40
      - series: 'freshet_waiting_gauges{service="marginal-fit"}'
        values: 3x40
      - series: 'freshet_fit_seconds_count{service="marginal-fit"}'
        values: 7x40
      - series: 'freshet_fit_seconds_sum{service="marginal-fit"}'
        values: 9x40
    alert_rule_test:
      - eval_time: 35m
        alertname: FitsStalled
        exp_alerts:
          - exp_labels: { service: marginal-fit, severity: warning }
            exp_annotations: { summary: marginal-fit has gauges waiting and finishes no fit }
    promql_expr_test:
      - eval_time: 35m
        expr: service:freshet_fit_seconds:mean15m
        exp_samples:
          - labels: 'service:freshet_fit_seconds:mean15m{service="copula-inference"}'
            value: 8

  - name: One dead letter or lost alert is enough, but a retry is not
    interval: 1m
    input_series:
      - series: 'freshet_dead_letters_total{service="ingest"}'
        values: 0x4 1x30
      - series: 'freshet_webhook_attempts_total{outcome="failed"}'
        values: 0+1x35
      - series: 'freshet_webhook_attempts_total{outcome="expired"}'
        values: 0x19 1x15
    alert_rule_test:
      - eval_time: 6m
        alertname: DeadLetters
        exp_alerts:
          - exp_labels: { service: ingest, severity: warning }
            exp_annotations: { summary: ingest has set messages aside }
      - eval_time: 30m
        alertname: DeadLetters
        exp_alerts: []
      - eval_time: 10m
        alertname: WebhookLostAlert
        exp_alerts: []
      - eval_time: 21m
        alertname: WebhookLostAlert
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations: { summary: A flood alert did not reach a webhook }
