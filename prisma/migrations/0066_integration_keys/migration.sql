CREATE TABLE integration (
  id serial PRIMARY KEY,
  name text NOT NULL UNIQUE,
  is_active boolean NOT NULL,
  accepts_bearer boolean NOT NULL,
  resources text[] NOT NULL,
  token_digest text NOT NULL UNIQUE,
  secret_keys text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE oauth_nonce (
  id text PRIMARY KEY,
  expires_at timestamptz NOT NULL
);
