CREATE TABLE quote (
  id serial PRIMARY KEY,
  masked_id text NOT NULL UNIQUE,
  store_id integer NOT NULL REFERENCES store ON DELETE CASCADE,
  origin text NOT NULL DEFAULT 'storefront',
  is_active boolean NOT NULL DEFAULT true,
  customer_id integer,
  customer_group_id integer NOT NULL DEFAULT 0,
  customer_email text,
  currency_code text,
  coupon_code text,
  shipping_address jsonb,
  billing_address jsonb,
  shipping_method text,
  payment jsonb,
  quoted_total numeric(20,4),
  extension_attributes jsonb NOT NULL DEFAULT '{}',
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX quote_customer_id_idx ON quote (customer_id);
CREATE INDEX quote_updated_at_idx ON quote (updated_at);

CREATE TABLE quote_item (
  id serial PRIMARY KEY,
  quote_id integer NOT NULL REFERENCES quote ON DELETE CASCADE,
  product_id integer NOT NULL,
  sku text NOT NULL,
  name text NOT NULL,
  qty numeric(12,4) NOT NULL CHECK (qty > 0),
  buy_request jsonb NOT NULL DEFAULT '{}',
  custom_price numeric(20,4) CHECK (custom_price >= 0),
  extension_attributes jsonb NOT NULL DEFAULT '{}'
);
CREATE INDEX quote_item_quote_id_idx ON quote_item (quote_id);
