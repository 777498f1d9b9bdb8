rule_files: [alerts.yaml]
scrape_configs:
  - job_name: holdback
    scrape_interval: 30s
    authorization:
      credentials_file: /etc/prometheus/holdback.token # a viewer's token
    static_configs:
      - targets: ["api:8000"]
