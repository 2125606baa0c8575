# docker/make-env && docker compose up

x-environment: &environment
  AUDIT_POSTGRES: Host=postgres;Database=audit;Username=audit;Password=${POSTGRES_PASSWORD:?run docker/make-env first}
  AUDIT_RABBITMQ: amqp://audit:${RABBITMQ_PASSWORD:?run docker/make-env first}@rabbitmq/
  OTEL_EXPORTER_OTLP_ENDPOINT: ${OTEL_EXPORTER_OTLP_ENDPOINT:-}

x-role: &role
  build:
    context: .
    dockerfile: docker/Dockerfile
  environment: *environment
  restart: unless-stopped
  cap_drop: [ALL]
  depends_on:
    postgres: { condition: service_healthy }
    rabbitmq: { condition: service_healthy }

services:
  intake:
    <<: *role
    command: [serve, --role, intake]
    environment:
      <<: *environment
      AUDIT_ADMIN_TOKEN: ${AUDIT_ADMIN_TOKEN:?run docker/make-env first}
      AUDIT_PROXY_NETWORKS: ${AUDIT_PROXY_NETWORKS:-}
      AUDIT_OIDC_AUTHORITY: ${AUDIT_OIDC_AUTHORITY:-}
      AUDIT_OIDC_CLIENT_ID: ${AUDIT_OIDC_CLIENT_ID:-}
      AUDIT_OIDC_CLIENT_SECRET: ${AUDIT_OIDC_CLIENT_SECRET:-}
    ports: ["${AUDIT_LISTEN:-127.0.0.1:5080}:8080"]

  planner:
    <<: *role
    command: [serve, --role, planner]

  estimator:
    <<: *role
    command: [serve, --role, estimator]

  stop-rule:
    <<: *role
    command: [serve, --role, stop-rule]

  notifier:
    <<: *role
    command: [serve, --role, notifier]
    environment:
      <<: *environment
      AUDIT_SMTP: ${AUDIT_SMTP:-}
      AUDIT_SMTP_FROM: ${AUDIT_SMTP_FROM:-}
      AUDIT_WEBHOOK_NETWORKS: ${AUDIT_WEBHOOK_NETWORKS:-}

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_DB: audit
      POSTGRES_USER: audit
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run docker/make-env first}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=audit]
      interval: 5s
      retries: 24

  rabbitmq:
    image: rabbitmq:4
    # RabbitMQ keeps its data under its host name.
    hostname: rabbitmq
    restart: unless-stopped
    environment:
      RABBITMQ_DEFAULT_USER: audit
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:?run docker/make-env first}
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    healthcheck:
      test: [CMD, gosu, rabbitmq, rabbitmq-diagnostics, -q, check_port_connectivity]
      interval: 10s
      retries: 12

volumes:
  postgres:
  rabbitmq:
