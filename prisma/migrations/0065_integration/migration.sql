CREATE TABLE admin_token (
  id text PRIMARY KEY,
  user_id integer NOT NULL REFERENCES admin_user ON DELETE CASCADE,
  credential_version integer NOT NULL,
  expires_at timestamptz NOT NULL
);
CREATE INDEX ON admin_token (expires_at);
