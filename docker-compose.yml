# docker compose up
# The first run prints an API key, once. The dashboard is then at http://localhost:4000.

x-farfield: &farfield
  build: .
  init: true
  environment:
    DATABASE_URL: postgresql://farfield@%2Frun%2Fpostgresql/farfield
  volumes:
    - socket:/run/postgresql

services:
  # No network and so no password: only containers that mount its socket can reach it.
  postgres:
    image: postgres:18
    network_mode: none
    environment:
      POSTGRES_USER: farfield
      POSTGRES_HOST_AUTH_METHOD: trust
    volumes:
      - data:/var/lib/postgresql
      - socket:/var/run/postgresql
    healthcheck:
      # Over its own loopback, which the temporary server of the first start does not listen on.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=farfield']
      interval: 2s
      retries: 30
    restart: unless-stopped

  first-key:
    <<: *farfield
    command: ['farfield', 'key', 'create', 'First key', '--if-none']
    # The key goes to the terminal and into no log file.
    logging:
      driver: none
    depends_on:
      postgres:
        condition: service_healthy

  farfield:
    <<: *farfield
    ports:
      - '127.0.0.1:4000:4000'
    depends_on:
      first-key:
        condition: service_completed_successfully
    stop_grace_period: 30s
    restart: unless-stopped

volumes:
  data:
  socket:
