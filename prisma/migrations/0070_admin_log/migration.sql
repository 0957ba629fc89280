CREATE TABLE admin_log (
  id serial PRIMARY KEY,
  created_at timestamptz NOT NULL DEFAULT now(),
  user_type text NOT NULL,
  user_id integer NOT NULL,
  user_name text NOT NULL,
  address text NOT NULL,
  source text NOT NULL,
  action text NOT NULL,
  subject text NOT NULL,
  changes jsonb NOT NULL
);
CREATE INDEX ON admin_log (created_at);
