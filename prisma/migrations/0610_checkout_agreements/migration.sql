CREATE TABLE checkout_agreement (
  id serial PRIMARY KEY,
  name text NOT NULL,
  checkbox_text text NOT NULL,
  content text NOT NULL,
  is_active boolean NOT NULL,
  needs_tick boolean NOT NULL,
  store_ids integer[]
);
