CREATE TABLE sales_order_status (
  code text PRIMARY KEY,
  label text NOT NULL,
  state text NOT NULL,
  is_default boolean NOT NULL DEFAULT false
);

CREATE TABLE sales_order (
  id serial PRIMARY KEY,
  increment_id text NOT NULL UNIQUE,
  quote_id integer UNIQUE REFERENCES quote ON DELETE SET NULL,
  store_id integer REFERENCES store ON DELETE SET NULL,
  store_name text NOT NULL,
  state text NOT NULL,
  status text NOT NULL REFERENCES sales_order_status ON UPDATE CASCADE,
  customer_id integer,
  customer_group_id integer NOT NULL,
  customer_email text NOT NULL,
  customer_firstname text NOT NULL,
  customer_lastname text NOT NULL,
  is_virtual boolean NOT NULL,
  shows_prices_incl_tax boolean NOT NULL,
  coupon_code text,
  base_currency_code text NOT NULL,
  order_currency_code text NOT NULL,
  base_to_order_rate numeric(24,12) NOT NULL,
  subtotal numeric(20,4) NOT NULL,
  base_subtotal numeric(20,4) NOT NULL,
  subtotal_incl_tax numeric(20,4) NOT NULL,
  base_subtotal_incl_tax numeric(20,4) NOT NULL,
  discount_amount numeric(20,4) NOT NULL,
  base_discount_amount numeric(20,4) NOT NULL,
  tax_amount numeric(20,4) NOT NULL,
  base_tax_amount numeric(20,4) NOT NULL,
  discount_tax_compensation_amount numeric(20,4) NOT NULL,
  base_discount_tax_compensation_amount numeric(20,4) NOT NULL,
  shipping_amount numeric(20,4) NOT NULL,
  base_shipping_amount numeric(20,4) NOT NULL,
  shipping_incl_tax numeric(20,4) NOT NULL,
  base_shipping_incl_tax numeric(20,4) NOT NULL,
  shipping_tax_amount numeric(20,4) NOT NULL,
  base_shipping_tax_amount numeric(20,4) NOT NULL,
  shipping_discount_amount numeric(20,4) NOT NULL,
  base_shipping_discount_amount numeric(20,4) NOT NULL,
  shipping_discount_tax_compensation_amount numeric(20,4) NOT NULL,
  base_shipping_discount_tax_compensation_amount numeric(20,4) NOT NULL,
  fee_amount numeric(20,4) NOT NULL,
  base_fee_amount numeric(20,4) NOT NULL,
  grand_total numeric(20,4) NOT NULL,
  base_grand_total numeric(20,4) NOT NULL,
  total_qty_ordered numeric(20,4) NOT NULL,
  weight numeric(20,4) NOT NULL,
  billing_address jsonb NOT NULL,
  shipping_address jsonb,
  shipping_method text,
  shipping_description text,
  payment_method text NOT NULL,
  payment_title text NOT NULL,
  payment_instructions text,
  payment_data jsonb NOT NULL DEFAULT '{}',
  segments jsonb NOT NULL DEFAULT '[]',
  fees jsonb NOT NULL DEFAULT '[]',
  applied_taxes jsonb NOT NULL DEFAULT '[]',
  applied_rules jsonb NOT NULL DEFAULT '[]',
  explanations jsonb NOT NULL DEFAULT '[]',
  extension_attributes jsonb NOT NULL DEFAULT '{}',
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX sales_order_customer_id_idx ON sales_order (customer_id);
CREATE INDEX sales_order_customer_email_idx ON sales_order (customer_email);
CREATE INDEX sales_order_status_idx ON sales_order (status);
CREATE INDEX sales_order_created_at_idx ON sales_order (created_at);
CREATE INDEX sales_order_updated_at_idx ON sales_order (updated_at);

CREATE TABLE sales_order_item (
  id serial PRIMARY KEY,
  order_id integer NOT NULL REFERENCES sales_order ON DELETE CASCADE,
  parent_item_id integer REFERENCES sales_order_item ON DELETE CASCADE,
  quote_item_id integer,
  product_id integer NOT NULL,
  product_type text NOT NULL,
  sku text NOT NULL,
  name text NOT NULL,
  image text,
  is_virtual boolean NOT NULL,
  takes_stock boolean NOT NULL,
  weight numeric(20,4) NOT NULL,
  qty_ordered numeric(20,4) NOT NULL,
  original_price numeric(20,4) NOT NULL,
  base_original_price numeric(20,4) NOT NULL,
  price numeric(20,4) NOT NULL,
  base_price numeric(20,4) NOT NULL,
  price_incl_tax numeric(20,4) NOT NULL,
  base_price_incl_tax numeric(20,4) NOT NULL,
  row_total numeric(20,4) NOT NULL,
  base_row_total numeric(20,4) NOT NULL,
  row_total_incl_tax numeric(20,4) NOT NULL,
  base_row_total_incl_tax numeric(20,4) NOT NULL,
  tax_amount numeric(20,4) NOT NULL,
  base_tax_amount numeric(20,4) NOT NULL,
  discount_amount numeric(20,4) NOT NULL,
  base_discount_amount numeric(20,4) NOT NULL,
  discount_tax_compensation_amount numeric(20,4) NOT NULL,
  base_discount_tax_compensation_amount numeric(20,4) NOT NULL,
  tax_percent numeric(12,4) NOT NULL,
  discount_percent numeric(12,4) NOT NULL,
  options jsonb NOT NULL DEFAULT '[]',
  buy_request jsonb NOT NULL DEFAULT '{}',
  applied_taxes jsonb NOT NULL DEFAULT '[]',
  applied_rules jsonb NOT NULL DEFAULT '[]',
  extension_attributes jsonb NOT NULL DEFAULT '{}'
);
CREATE INDEX sales_order_item_order_id_idx ON sales_order_item (order_id);
CREATE INDEX sales_order_item_parent_item_id_idx ON sales_order_item (parent_item_id);
CREATE INDEX sales_order_item_product_id_idx ON sales_order_item (product_id);

CREATE TABLE sales_order_status_history (
  id serial PRIMARY KEY,
  order_id integer NOT NULL REFERENCES sales_order ON DELETE CASCADE,
  status text NOT NULL,
  comment text,
  author text,
  is_customer_notified boolean NOT NULL DEFAULT false,
  is_visible_on_front boolean NOT NULL DEFAULT false,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX sales_order_status_history_order_id_idx ON sales_order_status_history (order_id);

-- A sequence hands out order numbers without making one order wait for another.
CREATE SEQUENCE sales_order_number;

CREATE UNIQUE INDEX sales_order_status_one_default ON sales_order_status (state) WHERE is_default;
INSERT INTO sales_order_status (code, label, state, is_default) VALUES
  ('pending', 'Pending', 'new', true),
  ('pending_payment', 'Pending Payment', 'pending_payment', true),
  ('payment_review', 'Payment Review', 'payment_review', true),
  ('processing', 'Processing', 'processing', true),
  ('holded', 'On Hold', 'holded', true),
  ('complete', 'Complete', 'complete', true),
  ('closed', 'Closed', 'closed', true),
  ('canceled', 'Canceled', 'canceled', true);
