# For Compose, from inside its network. kubernetes.yaml is for a cluster.
rule_files: [alerts.yaml]
scrape_configs:
  - job_name: holdback
    scrape_interval: 30s
    authorization:
      credentials_file: /etc/prometheus/holdback.token # a viewer's token
    dns_sd_configs: # each replica by itself
      - {names: [api], type: A, port: 8000}
