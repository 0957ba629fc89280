# Put DATABASE_PASSWORD=<letters and digits> in a file named .env, then: docker compose up --build
# This file has not been run.
services:
  shop:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 1m
    depends_on:
      database:
        condition: service_healthy
    ports:
      - '127.0.0.1:3000:3000'
    environment:
      DATABASE_URL: postgresql://cerise:${DATABASE_PASSWORD}@database:5432/cerise
      # Each of these is passed on if .env sets it.
      CERISE_ADMIN_PASSWORD:
      CERISE_ALLOWED_HOSTS:
      CERISE_DEMO:
      CERISE_TRUST_PROXY:
      CERISE_WORKERS:
    volumes:
      - data:/data

  database:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    command: postgres -c max_connections=300 -c random_page_cost=1.1 -c work_mem=16MB
    environment:
      POSTGRES_USER: cerise
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username cerise
      interval: 5s
      retries: 20
    volumes:
      - database:/var/lib/postgresql

volumes:
  data:
  database:
