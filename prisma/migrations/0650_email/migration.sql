CREATE TABLE email_message (
  id serial PRIMARY KEY,
  message_id text NOT NULL,
  once_key text UNIQUE,
  template text NOT NULL,
  store_id integer NOT NULL,
  sender text NOT NULL,
  to_address text NOT NULL,
  to_name text NOT NULL DEFAULT '',
  reply_to_address text,
  reply_to_name text NOT NULL DEFAULT '',
  unsubscribe_url text,
  subject text NOT NULL,
  html text,
  read_resource text,
  status text NOT NULL CHECK (status IN ('kept', 'queued', 'sent', 'failed')),
  attempts integer NOT NULL DEFAULT 0,
  last_error text,
  created_at timestamptz NOT NULL DEFAULT now(),
  sent_at timestamptz
);

CREATE INDEX email_message_created_at_idx ON email_message (created_at);
CREATE INDEX email_message_to_address_idx ON email_message (to_address);
