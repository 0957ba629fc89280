CREATE TABLE stripe_checkout (
  order_id integer PRIMARY KEY REFERENCES sales_order ON DELETE CASCADE,
  token text NOT NULL UNIQUE,
  session_id text UNIQUE,
  owes_cart boolean NOT NULL DEFAULT false
);
