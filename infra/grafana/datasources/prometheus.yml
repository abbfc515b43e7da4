apiVersion: 1

datasources:
  - name: Prometheus
    uid: freshet-prometheus
    type: prometheus
    access: proxy
    url: $PROMETHEUS_URL
    isDefault: true
