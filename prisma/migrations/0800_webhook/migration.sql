CREATE TABLE webhook (
  id serial PRIMARY KEY,
  name text NOT NULL,
  url text NOT NULL,
  topics text[] NOT NULL,
  is_active boolean NOT NULL,
  secret text NOT NULL,
  paused_until timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE webhook_delivery (
  id bigserial PRIMARY KEY,
  webhook_id integer NOT NULL REFERENCES webhook ON DELETE CASCADE,
  message_id uuid NOT NULL DEFAULT gen_random_uuid(),
  topic text NOT NULL,
  data json NOT NULL,
  status text NOT NULL DEFAULT 'pending',
  attempts integer NOT NULL DEFAULT 0,
  outcome text NOT NULL DEFAULT '',
  due_at timestamptz NOT NULL DEFAULT now(),
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX ON webhook_delivery (webhook_id, status, id);
