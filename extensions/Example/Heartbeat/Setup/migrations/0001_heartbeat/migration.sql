CREATE TABLE example_heartbeat (
  source text PRIMARY KEY,
  count integer NOT NULL DEFAULT 1,
  last_at timestamptz NOT NULL DEFAULT now()
);
