CREATE TABLE shipping_tablerate (
  id serial PRIMARY KEY,
  website_id integer NOT NULL REFERENCES store_website ON DELETE CASCADE,
  condition_name text NOT NULL,
  country_id text NOT NULL,
  region_code text NOT NULL,
  postcode text NOT NULL,
  condition_value numeric(20,4) NOT NULL CHECK (condition_value >= 0),
  price numeric(20,4) NOT NULL CHECK (price >= 0),
  UNIQUE (website_id, condition_name, country_id, region_code, postcode, condition_value)
);
