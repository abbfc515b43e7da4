# docs/operations.md says what each alert means and what to do about it.
# Every replica of the gateway reports every gauge, so the gauges' rules take one value of them all.
groups:
  - name: freshet-rivers
    rules:
      - alert: FloodWarning
        expr: max by (gauge) (freshet_gauge_alert_level) == 2
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.gauge }} is at the warning level"

      - alert: FloodSevere
        expr: max by (gauge) (freshet_gauge_alert_level) == 3
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.gauge }} is at the severe level"

      - alert: GaugeSilentInFlood
        expr: |
          min by (gauge) (freshet_gauge_stale) == 1
          and max by (gauge) (freshet_gauge_alert_level) > 0
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.gauge }} went silent while an alert stood"

      # A record that was loaded for design work and ends years ago has not gone silent.
      - alert: GaugeSilent
        expr: |
          min by (gauge) (freshet_gauge_stale) == 1
          and min by (gauge) (freshet_gauge_data_age_seconds) < 30 * 86400
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.gauge }} has stopped reporting"

      - alert: FeedFailing
        expr: max by (gauge) (freshet_gauge_feed_failing) == 1
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: "The source of {{ $labels.gauge }} cannot be read"

      - alert: AssessmentFailed
        expr: max by (gauge) (freshet_gauge_state{state="failed"}) == 1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.gauge }} cannot be assessed"

  - name: freshet-services
    rules:
      - alert: FreshetDown
        expr: up{job="freshet"} == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "Freshet at {{ $labels.instance }} does not answer"

      # Under Compose a stopped container leaves DNS, and so has no "up" that could be 0.
      - alert: ServiceGone
        expr: |
          max by (container) (max_over_time(up{job="freshet", container!=""}[7d]))
          unless max by (container) (up{job="freshet"})
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "No container of {{ $labels.container }} is running"

      # Kafka Streams numbers its states, and 2 is RUNNING.
      - alert: ServiceNotRunning
        expr: max by (instance, client_id) (kafka_stream_client_state{job="freshet"}) != 2
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.client_id }} at {{ $labels.instance }} is not processing"

      - alert: LiveRiskBehind
        expr: service:freshet_lag_messages:max{service=~"ingest|live-risk|gateway"} > 1000
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.service }} is {{ $value }} messages behind"

      - alert: FitsStalled
        expr: |
          sum by (service) (freshet_waiting_gauges) > 0
          and sum by (service) (increase(freshet_fit_seconds_count[15m])) == 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.service }} has gauges waiting and finishes no fit"

      - alert: DeadLetters
        expr: sum by (service) (increase(freshet_dead_letters_total[15m])) > 0
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.service }} has set messages aside"

      - alert: WebhookLostAlert
        expr: sum(increase(freshet_webhook_attempts_total{outcome=~"refused|expired"}[1h])) > 0
        labels: { severity: critical }
        annotations:
          summary: A flood alert did not reach a webhook
