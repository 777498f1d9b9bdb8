# For a cluster, from Holdback's namespace. Through the API's own Service, a series would mix pods.
rule_files: [alerts.yaml]
scrape_configs:
  - job_name: holdback
    scrape_interval: 30s
    authorization:
      credentials_file: /etc/prometheus/holdback.token # a viewer's token
    dns_sd_configs:
      - {names: [holdback-api-pods], type: A, port: 8000}
