CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE EXTENSION IF NOT EXISTS unaccent;

CREATE TABLE core_config_data (
  scope text NOT NULL CHECK (scope IN ('default', 'websites', 'stores')),
  scope_id integer NOT NULL,
  path text NOT NULL,
  value text,
  updated_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (scope, scope_id, path)
);

CREATE TABLE session (
  id text PRIMARY KEY,
  area text NOT NULL,
  data jsonb NOT NULL,
  expires_at timestamptz NOT NULL
);
CREATE INDEX session_expires_at_idx ON session (expires_at);

CREATE TABLE patch_list (
  name text PRIMARY KEY,
  applied_at timestamptz NOT NULL DEFAULT now()
);
