CREATE TABLE customer (
  id serial PRIMARY KEY,
  website_id integer NOT NULL REFERENCES store_website,
  store_id integer REFERENCES store ON DELETE SET NULL,
  group_id integer NOT NULL REFERENCES customer_group,
  email text NOT NULL,
  prefix text NOT NULL DEFAULT '',
  firstname text NOT NULL,
  middlename text NOT NULL DEFAULT '',
  lastname text NOT NULL,
  suffix text NOT NULL DEFAULT '',
  password_hash text,
  credential_version integer NOT NULL DEFAULT 1,
  is_confirmed boolean NOT NULL DEFAULT true,
  signed_in_at timestamptz,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (email, website_id)
);
CREATE INDEX ON customer (group_id);
CREATE INDEX ON customer (created_at);

CREATE TABLE customer_address (
  id serial PRIMARY KEY,
  customer_id integer NOT NULL REFERENCES customer ON DELETE CASCADE,
  prefix text,
  firstname text NOT NULL,
  middlename text,
  lastname text NOT NULL,
  suffix text,
  company text,
  street text[] NOT NULL,
  city text NOT NULL,
  region text,
  region_id integer,
  region_code text,
  postcode text,
  country_id text NOT NULL,
  telephone text,
  fax text,
  vat_id text,
  is_default_billing boolean NOT NULL DEFAULT false,
  is_default_shipping boolean NOT NULL DEFAULT false
);
CREATE INDEX ON customer_address (customer_id);
CREATE UNIQUE INDEX customer_address_default_billing ON customer_address (customer_id) WHERE is_default_billing;
CREATE UNIQUE INDEX customer_address_default_shipping ON customer_address (customer_id) WHERE is_default_shipping;

CREATE TABLE customer_token (
  id text PRIMARY KEY,
  customer_id integer NOT NULL REFERENCES customer ON DELETE CASCADE,
  purpose text NOT NULL,
  credential_version integer NOT NULL,
  expires_at timestamptz NOT NULL
);
CREATE INDEX ON customer_token (customer_id);
CREATE INDEX ON customer_token (expires_at);

CREATE TABLE customer_group_epoch (
  group_id integer PRIMARY KEY,
  epoch integer NOT NULL
);
