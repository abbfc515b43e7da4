# Kafka's clients label their metrics by client. These rules put them by service.
#
# A client is SERVICE-StreamThread-N-consumer, SERVICE-global-consumer or kafka-consumer-SERVICE.
# Those that restore state are left out. A client reports a topic whose name has dots twice, once
# with underscores in their place, so a sum takes the dotted names where there are any.
groups:
  - name: freshet-by-service
    rules:
      - record: service:freshet_lag_messages:max
        expr: |
          max by (service) (
            label_replace(
              kafka_consumer_fetch_manager_records_lag{job="freshet", client_id!~".*-restore-consumer"},
              "service", "$1", "client_id",
              "(?:kafka-consumer-)?(.+?)(?:-StreamThread-.*|-global-consumer)?"
            )
          )

      - record: service_topic:freshet_messages:rate5m
        expr: |
          sum by (service, topic) (
            label_replace(
              rate(kafka_consumer_fetch_manager_records_consumed_total{job="freshet", client_id!~".*-restore-consumer"}[5m]),
              "service", "$1", "client_id",
              "(?:kafka-consumer-)?(.+?)(?:-StreamThread-.*|-global-consumer)?"
            )
          )

      - record: service:freshet_messages:rate5m
        expr: |
          sum by (service) (service_topic:freshet_messages:rate5m{topic=~".*[.].*"})
          or sum by (service) (service_topic:freshet_messages:rate5m)

      - record: service:freshet_fit_seconds:mean15m
        expr: |
          sum by (service) (rate(freshet_fit_seconds_sum[15m]))
          / (sum by (service) (rate(freshet_fit_seconds_count[15m])) > 0)
