# docs/deployment.md explains the variables, which go in a file named .env beside this one.
name: ailette

x-ailette: &ailette
  build: .
  init: true
  restart: unless-stopped
  # The secret key and the PDFs, which the web server and the workers share.
  volumes:
    - data:/data
  environment:
    AILETTE_BIND: 0.0.0.0:8000
    AILETTE_URL: ${AILETTE_URL:-}
    AILETTE_MAIL_FROM: ${AILETTE_MAIL_FROM:-}
    AILETTE_WEB_PROCESSES: ${AILETTE_WEB_PROCESSES:-}
    AILETTE_WORKER_PROCESSES: ${AILETTE_WORKER_PROCESSES:-}
    EMAIL_URL: ${EMAIL_URL:-}
    DATABASE_URL: postgres://ailette:${POSTGRES_PASSWORD:-ailette}@postgres:5432/ailette
    REDIS_URL: redis://redis:6379/0

services:
  web:
    <<: *ailette
    command: [ailette, manage, run_web]
    ports:
      - ${AILETTE_PUBLISH:-127.0.0.1:8000}:8000
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck:
      # Not /healthz: that waits for a worker, and the workers wait for this service to migrate.
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/static/ailette/icon.svg')"]
      interval: 10s
      timeout: 5s
      start_period: 120s

  worker:
    <<: *ailette
    command: [ailette, manage, run_worker]
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      test: [CMD-SHELL, "celery --app=config.celery inspect ping --timeout=5 --destination=marking@$$(hostname)"]
      interval: 60s
      timeout: 20s
      start_period: 30s

  # Checks, exports, regrades, PDFs and mail, apart from marking so that they never hold it up.
  slow:
    <<: *ailette
    command: [ailette, manage, run_worker, --queue, slow]
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      test: [CMD-SHELL, "celery --app=config.celery inspect ping --timeout=5 --destination=slow@$$(hostname)"]
      interval: 60s
      timeout: 20s
      start_period: 30s

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: ailette
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-ailette}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which the image's first, temporary server does not listen on.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=ailette]
      interval: 5s
      timeout: 5s
      start_period: 60s

  redis:
    image: redis:7
    restart: unless-stopped
    # It only carries messages. Whatever it forgets, the sweep queues again.
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      timeout: 5s

volumes:
  data:
  postgres:
