# Scrapes the containers of docker-compose.yml. Docker's DNS lists every replica of a service.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - /etc/prometheus/recording.yml
  - /etc/prometheus/alerts.yml

scrape_configs:
  - job_name: freshet
    metrics_path: /q/metrics
    authorization:
      credentials_file: /run/freshet/read/token
    dns_sd_configs:
      - type: A
        port: 8080
        names:
          - ingest
          - marginal-fit
          - copula-inference
          - risk-metrics
          - uncertainty-partition
          - simulation
          - gateway
    relabel_configs:
      - source_labels: [__meta_dns_name]
        target_label: container
