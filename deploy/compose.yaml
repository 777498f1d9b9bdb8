# One machine's worth of production servers. See docs/infrastructure.md.
name: holdback

x-holdback: &holdback
  image: holdback
  pull_policy: never # only `migrate` builds it, since builds of one tag would race
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  volumes: ["${HOLDBACK_FILES:-./files}:/etc/holdback:ro"] # for settings that name a file or a folder
  environment:
    HOLDBACK_DATABASE_URL: postgresql://holdback:${HOLDBACK_DB_PASSWORD:?}@postgres:5432/holdback
    HOLDBACK_TEMPORAL_ADDRESS: temporal:7233
    HOLDBACK_TEMPORAL_NAMESPACE: holdback
    HOLDBACK_TEMPORAL_UI_URL: ${HOLDBACK_TEMPORAL_UI_URL:-http://127.0.0.1:8233}
    HOLDBACK_PAYMENT_REVIEW: ${HOLDBACK_PAYMENT_REVIEW:-true}
    NO_PROXY: temporal,127.0.0.1,${NO_PROXY:-}
    # Each of the rest is passed on if the shell or deploy/.env sets it.
    FORWARDED_ALLOW_IPS:
    HTTP_PROXY:
    HTTPS_PROXY:
    SSL_CERT_FILE:
    HOLDBACK_ACCEPT_PAGE_EXTENSION:
    HOLDBACK_AUTHORITY_ADJUSTER:
    HOLDBACK_AUTHORITY_INTAKE:
    HOLDBACK_AUTHORITY_SUPERVISOR:
    HOLDBACK_AUTOMATIC_LETTERS:
    HOLDBACK_DATABASE_POOL_SIZE:
    HOLDBACK_DATABASE_PREPARED_STATEMENTS:
    HOLDBACK_DELIVERY_TIMEOUT_SECONDS:
    HOLDBACK_DIARY_DAYS:
    HOLDBACK_DUTY_REMINDER_DAYS:
    HOLDBACK_INSURER_ADDRESS:
    HOLDBACK_INSURER_NAME:
    HOLDBACK_INSURER_PHONE:
    HOLDBACK_INTAKE_CONCURRENCY:
    HOLDBACK_INTAKE_WAIT_HOURS:
    HOLDBACK_INTEREST_RATES:
    HOLDBACK_JUDGMENT_RATE:
    HOLDBACK_LETTERS_DIR:
    HOLDBACK_LINK_DAYS:
    HOLDBACK_LOG_FORMAT:
    HOLDBACK_LOG_LEVEL:
    HOLDBACK_MAIL_FROM:
    HOLDBACK_MAIL_REHEARSAL:
    HOLDBACK_MORTGAGEE_THRESHOLD:
    HOLDBACK_OIDC_CLIENT_ID:
    HOLDBACK_OIDC_CLIENT_SECRET:
    HOLDBACK_OIDC_GROUPS_CLAIM:
    HOLDBACK_OIDC_ISSUER:
    HOLDBACK_OIDC_ROLES:
    HOLDBACK_OIDC_SCOPES:
    HOLDBACK_PAYLOAD_KEYS:
    HOLDBACK_PAYMENT_TOKEN:
    HOLDBACK_PAYMENT_URL:
    HOLDBACK_PORTAL_URL:
    HOLDBACK_PUBLIC_URL:
    HOLDBACK_RECONCILE_MINUTES:
    HOLDBACK_REMINDER_DAYS:
    HOLDBACK_REQUIRE_DEDUCTIBLE_PROOF:
    HOLDBACK_SMTP_CA:
    HOLDBACK_SMTP_HOST:
    HOLDBACK_SMTP_PASSWORD:
    HOLDBACK_SMTP_PORT:
    HOLDBACK_SMTP_SECURITY:
    HOLDBACK_SMTP_USERNAME:
    HOLDBACK_STATE_LAW_DIR:
    HOLDBACK_SURPLUS_LINES:
    HOLDBACK_TEMPORAL_API_KEY:
    HOLDBACK_TEMPORAL_TASK_QUEUE:
    HOLDBACK_TEMPORAL_TLS:
    HOLDBACK_TEMPORAL_TLS_CA:
    HOLDBACK_TEMPORAL_TLS_CERT:
    HOLDBACK_TEMPORAL_TLS_KEY:
    HOLDBACK_TIME_ZONE:
    HOLDBACK_WEBHOOKS:

x-ready: &ready
  migrate: {condition: service_completed_successfully}
  temporal-namespace: {condition: service_completed_successfully}

x-probe: &probe
  test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]
  interval: 10s
  start_period: 30s

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: holdback
      POSTGRES_PASSWORD: ${HOLDBACK_DB_PASSWORD:?}
    volumes: [claims:/var/lib/postgresql/data]
    healthcheck: {test: [CMD, pg_isready, -h, 127.0.0.1, -U, holdback], interval: 3s, retries: 40}

  migrate:
    <<: *holdback
    build: {context: .., dockerfile: deploy/Dockerfile}
    pull_policy: build
    command: [migrate]
    depends_on: {postgres: {condition: service_healthy}}

  worker:
    <<: *holdback
    command: [worker, --probe-port, "8000"]
    restart: unless-stopped
    deploy: {replicas: 2}
    depends_on: *ready
    healthcheck: *probe

  api:
    <<: *holdback
    command: [api, --host, 0.0.0.0, --port, "8000"]
    restart: unless-stopped
    ports: ["127.0.0.1:8000:8000"]
    depends_on: *ready
    healthcheck: *probe

  portal: # the insured's page alone
    <<: *holdback
    command: [portal, --host, 0.0.0.0, --port, "8001"]
    restart: unless-stopped
    ports: ["127.0.0.1:8001:8001"]
    depends_on: {migrate: {condition: service_completed_successfully}}

  # Temporal has a database of its own: it can be lost and remade, and the claims' cannot.
  temporal-postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: temporal
      POSTGRES_PASSWORD: ${TEMPORAL_DB_PASSWORD:?}
    volumes: [workflows:/var/lib/postgresql/data]
    healthcheck: {test: [CMD, pg_isready, -h, 127.0.0.1, -U, temporal], interval: 3s, retries: 40}

  temporal-schema:
    image: temporalio/admin-tools:${TEMPORAL_VERSION:-1.32.0}
    entrypoint: [/bin/sh, /setup/schema.sh]
    environment:
      SQL_PASSWORD: ${TEMPORAL_DB_PASSWORD:?}
    volumes: [./temporal:/setup:ro]
    depends_on: {temporal-postgres: {condition: service_healthy}}

  temporal:
    image: temporalio/server:${TEMPORAL_VERSION:-1.32.0}
    restart: unless-stopped
    environment:
      DB: postgres12
      DB_PORT: "5432"
      POSTGRES_SEEDS: temporal-postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: ${TEMPORAL_DB_PASSWORD:?}
      NUM_HISTORY_SHARDS: "512" # fixed for good at the first start
      BIND_ON_IP: 0.0.0.0
      DYNAMIC_CONFIG_FILE_PATH: /setup/dynamic.yaml
    volumes: [./temporal:/setup:ro]
    depends_on: {temporal-schema: {condition: service_completed_successfully}}
    healthcheck: {test: [CMD, nc, -z, 127.0.0.1, "7233"], interval: 3s, retries: 60}

  temporal-namespace:
    image: temporalio/admin-tools:${TEMPORAL_VERSION:-1.32.0}
    entrypoint: [/bin/sh, /setup/namespace.sh]
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    volumes: [./temporal:/setup:ro]
    depends_on: {temporal: {condition: service_healthy}}

  temporal-ui:
    image: temporalio/ui:${TEMPORAL_UI_VERSION:-2.54.1}
    restart: unless-stopped
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_DEFAULT_NAMESPACE: holdback
      TEMPORAL_DISABLE_WRITE_ACTIONS: "true" # it has no sign-in
    ports: ["127.0.0.1:8233:8080"]
    depends_on: {temporal: {condition: service_healthy}}

volumes:
  claims:
  workflows:
