# Freshet as separate services on one host. docs/deployment.md lists the settings.

x-container: &container
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

x-environment: &environment
  JAVA_TOOL_OPTIONS: -Xmx512m -XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_HTTP_PORT: "8080"
  FRESHET_AUTH_READ_TOKENS_FILE: /run/freshet/read/token
  FRESHET_KAFKA_STATE_DIR: /var/lib/freshet
  FRESHET_KAFKA_PARTITIONS: ${FRESHET_KAFKA_PARTITIONS:-6}
  FRESHET_KAFKA_REPLICATION: ${FRESHET_KAFKA_REPLICATION:-1}
  KAFKA_BOOTSTRAP_SERVERS: ${KAFKA_BOOTSTRAP_SERVERS:-kafka:19092}
  # A name without a value is passed on only if it is set in the shell or in .env.
  FRESHET_LIMITS_DAYS_AHEAD:
  KAFKA_SECURITY_PROTOCOL:
  KAFKA_SASL_MECHANISM:
  KAFKA_SASL_JAAS_CONFIG:
  KAFKA_SSL_TRUSTSTORE_TYPE:
  KAFKA_SSL_TRUSTSTORE_CERTIFICATES:
  KAFKA_SSL_KEYSTORE_TYPE:
  KAFKA_SSL_KEYSTORE_CERTIFICATE_CHAIN:
  KAFKA_SSL_KEYSTORE_KEY:
  KAFKA_SSL_KEY_PASSWORD:

x-service: &service
  <<: *container
  user: "10001"
  mem_limit: 1g
  stop_grace_period: 30s
  environment: *environment
  depends_on:
    kafka: {condition: service_healthy}
    secrets: {condition: service_completed_successfully}
  healthcheck:
    test: [CMD, /opt/freshet/ready]
    interval: 10s
    timeout: 8s
    start_period: 5m

services:
  # Runs once at each start, and makes the tokens and Grafana's password if they do not exist.
  secrets:
    <<: *container
    restart: "no"
    build: {context: ., target: base}
    user: "10001"
    mem_limit: 32m
    command:
      - /opt/freshet/make-secrets
      - /run/freshet/read/token
      - /run/freshet/write/token
      - /run/freshet/grafana/password
    volumes:
      - read-token:/run/freshet/read
      - write-token:/run/freshet/write
      - grafana-password:/run/freshet/grafana

  kafka:
    <<: *container
    image: apache/kafka:4.1.2
    user: appuser
    mem_limit: 1536m
    stop_grace_period: 1m
    ports: ["127.0.0.1:9092:9092"]
    environment:
      KAFKA_HEAP_OPTS: -Xmx768m
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_LISTENERS: SERVICES://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_RETENTION_MINUTES: "52560000"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      # The open transaction of a killed replica holds up every reader until the broker ends it.
      KAFKA_TRANSACTION_ABORT_TIMED_OUT_TRANSACTION_CLEANUP_INTERVAL_MS: "2000"
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, nc, -z, 127.0.0.1, "19092"]
      interval: 5s
      start_period: 5m

  ingest:
    <<: *service
    build: {context: ., args: {SERVICE: ingest}}
    volumes:
      - ingest:/var/lib/freshet
      - read-token:/run/freshet/read:ro

  # The services that only fit give way to those that a live reading passes through.
  marginal-fit:
    <<: *service
    build: {context: ., args: {SERVICE: marginal-fit}}
    cpu_shares: 128
    volumes:
      - marginal-fit:/var/lib/freshet
      - read-token:/run/freshet/read:ro

  copula-inference:
    <<: *service
    build: {context: ., args: {SERVICE: copula-inference}}
    cpu_shares: 128
    volumes:
      - copula-inference:/var/lib/freshet
      - read-token:/run/freshet/read:ro

  risk-metrics:
    <<: *service
    build: {context: ., args: {SERVICE: risk-metrics}}
    volumes:
      - risk-metrics:/var/lib/freshet
      - read-token:/run/freshet/read:ro

  uncertainty-partition:
    <<: *service
    build: {context: ., args: {SERVICE: uncertainty-partition}}
    cpu_shares: 128
    volumes:
      - uncertainty-partition:/var/lib/freshet
      - read-token:/run/freshet/read:ro

  simulation:
    <<: *service
    build: {context: ., args: {SERVICE: simulation}}
    cpu_shares: 128
    volumes:
      - simulation:/var/lib/freshet
      - read-token:/run/freshet/read:ro

  gateway:
    <<: *service
    build: {context: ., args: {SERVICE: gateway}}
    ports: ["127.0.0.1:${FRESHET_PORT:-8080}:8080"]
    environment:
      <<: *environment
      FRESHET_AUTH_WRITE_TOKENS_FILE: /run/freshet/write/token
      FRESHET_GATEWAY_HOSTS:
      FRESHET_AUTH_READ_ROLE:
      FRESHET_AUTH_WRITE_ROLE:
      QUARKUS_OIDC_AUTH_SERVER_URL:
      QUARKUS_OIDC_CLIENT_ID:
      QUARKUS_OIDC_CREDENTIALS_SECRET:
      QUARKUS_OIDC_ROLES_SOURCE:
      QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH:
      QUARKUS_OIDC_TOKEN_AUDIENCE:
      QUARKUS_OIDC_LOGOUT_PATH:
      QUARKUS_OIDC_AUTHENTICATION_FORCE_REDIRECT_HTTPS_SCHEME:
    volumes:
      - gateway:/var/lib/freshet
      - read-token:/run/freshet/read:ro
      - write-token:/run/freshet/write:ro

  # It has no sign-in of its own, so its port is not published. Grafana shows what it holds.
  prometheus:
    <<: *container
    image: prom/prometheus:v3.5.0
    user: nobody
    mem_limit: 1g
    command:
      - --config.file=/etc/prometheus/compose.yml
      - --storage.tsdb.path=/prometheus
    depends_on:
      secrets: {condition: service_completed_successfully}
    volumes:
      - ./infra/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
      - read-token:/run/freshet/read:ro
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:9090/-/ready"]
      interval: 10s
      start_period: 2m

  grafana:
    <<: *container
    image: grafana/grafana:12.1.0
    user: "472"
    mem_limit: 512m
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_PATHS_PROVISIONING: /etc/grafana/provisioning
      GF_SECURITY_ADMIN_PASSWORD__FILE: /run/freshet/grafana/password
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      PROMETHEUS_URL: http://prometheus:9090
    depends_on:
      prometheus: {condition: service_healthy}
    volumes:
      - ./infra/grafana:/etc/grafana/provisioning:ro
      - grafana:/var/lib/grafana
      - grafana-password:/run/freshet/grafana:ro
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:3000/api/health"]
      interval: 10s
      start_period: 2m

volumes:
  read-token:
  write-token:
  grafana-password:
  kafka:
  ingest:
  marginal-fit:
  copula-inference:
  risk-metrics:
  uncertainty-partition:
  simulation:
  gateway:
  prometheus:
  grafana:
