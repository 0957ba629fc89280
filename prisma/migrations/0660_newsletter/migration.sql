CREATE TABLE newsletter_subscriber (
  id serial PRIMARY KEY,
  website_id integer NOT NULL,
  store_id integer NOT NULL,
  email text NOT NULL,
  status text NOT NULL CHECK (status IN ('pending', 'subscribed', 'unsubscribed')),
  round integer NOT NULL DEFAULT 1,
  requested_at timestamptz NOT NULL DEFAULT now(),
  confirmed_at timestamptz,
  unsubscribed_at timestamptz,
  UNIQUE (website_id, email)
);
