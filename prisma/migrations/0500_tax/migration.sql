CREATE TABLE tax_class (
  class_id serial PRIMARY KEY,
  class_name text NOT NULL,
  class_type text NOT NULL CHECK (class_type IN ('PRODUCT', 'CUSTOMER'))
);
CREATE UNIQUE INDEX tax_class_name ON tax_class (class_type, lower(class_name));
-- Products and customer groups start with these ids, as in Magento.
ALTER SEQUENCE tax_class_class_id_seq RESTART WITH 2;
INSERT INTO tax_class (class_name, class_type) VALUES ('Taxable Goods', 'PRODUCT'), ('Retail Customer', 'CUSTOMER');

CREATE TABLE tax_rate (
  id serial PRIMARY KEY,
  code text NOT NULL UNIQUE,
  country_id text NOT NULL,
  region_id integer NOT NULL,
  postcode text NOT NULL,
  zip_from integer,
  zip_to integer,
  rate numeric(12,4) NOT NULL CHECK (rate >= 0),
  titles jsonb NOT NULL
);

CREATE TABLE tax_rule (
  id serial PRIMARY KEY,
  code text NOT NULL UNIQUE,
  priority integer NOT NULL,
  position integer NOT NULL,
  calculate_subtotal boolean NOT NULL,
  customer_tax_class_ids integer[] NOT NULL,
  product_tax_class_ids integer[] NOT NULL,
  tax_rate_ids integer[] NOT NULL
);
