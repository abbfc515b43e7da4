# Scrapes `freshet up` on this machine. compose.yml is the form for separate services.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - recording.yml
  - alerts.yml

scrape_configs:
  - job_name: freshet
    metrics_path: /q/metrics
    static_configs:
      - targets: ["127.0.0.1:8080"]
