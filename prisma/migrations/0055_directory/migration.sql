CREATE TABLE directory_country_region (
  id serial PRIMARY KEY,
  country_code text NOT NULL,
  code text NOT NULL,
  name text NOT NULL,
  UNIQUE (country_code, code)
);
-- Lower ids are kept for the regions that have Magento's.
SELECT setval('directory_country_region_id_seq', 9999);

CREATE TABLE directory_currency_rate (
  currency_from text NOT NULL,
  currency_to text NOT NULL,
  rate numeric(24, 12) NOT NULL CHECK (rate > 0),
  updated_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (currency_from, currency_to)
);
