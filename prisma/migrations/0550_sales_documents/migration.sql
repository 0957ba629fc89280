ALTER TABLE sales_order
  ADD total_invoiced numeric(20,4) NOT NULL DEFAULT 0,
  ADD base_total_invoiced numeric(20,4) NOT NULL DEFAULT 0,
  ADD total_paid numeric(20,4) NOT NULL DEFAULT 0,
  ADD base_total_paid numeric(20,4) NOT NULL DEFAULT 0,
  ADD total_refunded numeric(20,4) NOT NULL DEFAULT 0,
  ADD base_total_refunded numeric(20,4) NOT NULL DEFAULT 0,
  ADD total_canceled numeric(20,4) NOT NULL DEFAULT 0,
  ADD base_total_canceled numeric(20,4) NOT NULL DEFAULT 0,
  ADD hold_before_state text,
  ADD hold_before_status text,
  ADD CONSTRAINT sales_order_refund_within_payment CHECK (base_total_refunded <= base_total_paid);

ALTER TABLE sales_order_item
  ADD qty_invoiced numeric(20,4) NOT NULL DEFAULT 0,
  ADD qty_shipped numeric(20,4) NOT NULL DEFAULT 0,
  ADD qty_refunded numeric(20,4) NOT NULL DEFAULT 0,
  ADD qty_withdrawn numeric(20,4) NOT NULL DEFAULT 0,
  ADD qty_canceled numeric(20,4) NOT NULL DEFAULT 0;

CREATE TABLE sales_document (
  id serial PRIMARY KEY,
  kind text NOT NULL CHECK (kind IN ('invoice', 'shipment', 'creditmemo', 'cancellation')),
  increment_id text NOT NULL,
  order_id integer NOT NULL REFERENCES sales_order ON DELETE CASCADE,
  invoice_id integer REFERENCES sales_document,
  state text,
  comment text,
  is_comment_visible boolean NOT NULL DEFAULT false,
  total_qty numeric(20,4) NOT NULL,
  subtotal numeric(20,4) NOT NULL DEFAULT 0,
  base_subtotal numeric(20,4) NOT NULL DEFAULT 0,
  subtotal_incl_tax numeric(20,4) NOT NULL DEFAULT 0,
  base_subtotal_incl_tax numeric(20,4) NOT NULL DEFAULT 0,
  discount_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_discount_amount numeric(20,4) NOT NULL DEFAULT 0,
  tax_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_tax_amount numeric(20,4) NOT NULL DEFAULT 0,
  discount_tax_compensation_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_discount_tax_compensation_amount numeric(20,4) NOT NULL DEFAULT 0,
  shipping_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_shipping_amount numeric(20,4) NOT NULL DEFAULT 0,
  shipping_incl_tax numeric(20,4) NOT NULL DEFAULT 0,
  base_shipping_incl_tax numeric(20,4) NOT NULL DEFAULT 0,
  shipping_tax_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_shipping_tax_amount numeric(20,4) NOT NULL DEFAULT 0,
  shipping_discount_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_shipping_discount_amount numeric(20,4) NOT NULL DEFAULT 0,
  shipping_discount_tax_compensation_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_shipping_discount_tax_compensation_amount numeric(20,4) NOT NULL DEFAULT 0,
  fee_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_fee_amount numeric(20,4) NOT NULL DEFAULT 0,
  adjustment_positive numeric(20,4) NOT NULL DEFAULT 0,
  base_adjustment_positive numeric(20,4) NOT NULL DEFAULT 0,
  adjustment_negative numeric(20,4) NOT NULL DEFAULT 0,
  base_adjustment_negative numeric(20,4) NOT NULL DEFAULT 0,
  grand_total numeric(20,4) NOT NULL DEFAULT 0,
  base_grand_total numeric(20,4) NOT NULL DEFAULT 0,
  fees jsonb NOT NULL DEFAULT '[]',
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX sales_document_kind_increment_id_key ON sales_document (kind, increment_id);
CREATE INDEX sales_document_order_id_idx ON sales_document (order_id);
CREATE INDEX sales_document_invoice_id_idx ON sales_document (invoice_id);
CREATE INDEX sales_document_kind_created_at_idx ON sales_document (kind, created_at);

CREATE TABLE sales_document_item (
  id serial PRIMARY KEY,
  document_id integer NOT NULL REFERENCES sales_document ON DELETE CASCADE,
  order_item_id integer NOT NULL REFERENCES sales_order_item ON DELETE CASCADE,
  product_id integer NOT NULL,
  sku text NOT NULL,
  name text NOT NULL,
  options jsonb NOT NULL DEFAULT '[]',
  qty numeric(20,4) NOT NULL CHECK (qty > 0),
  back_to_stock boolean NOT NULL DEFAULT false,
  price numeric(20,4) NOT NULL DEFAULT 0,
  base_price numeric(20,4) NOT NULL DEFAULT 0,
  price_incl_tax numeric(20,4) NOT NULL DEFAULT 0,
  base_price_incl_tax numeric(20,4) NOT NULL DEFAULT 0,
  row_total numeric(20,4) NOT NULL DEFAULT 0,
  base_row_total numeric(20,4) NOT NULL DEFAULT 0,
  row_total_incl_tax numeric(20,4) NOT NULL DEFAULT 0,
  base_row_total_incl_tax numeric(20,4) NOT NULL DEFAULT 0,
  tax_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_tax_amount numeric(20,4) NOT NULL DEFAULT 0,
  discount_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_discount_amount numeric(20,4) NOT NULL DEFAULT 0,
  discount_tax_compensation_amount numeric(20,4) NOT NULL DEFAULT 0,
  base_discount_tax_compensation_amount numeric(20,4) NOT NULL DEFAULT 0
);
CREATE INDEX sales_document_item_document_id_idx ON sales_document_item (document_id);
CREATE INDEX sales_document_item_order_item_id_idx ON sales_document_item (order_item_id);

-- Tax offices want invoice numbers without gaps, which a sequence cannot promise.
CREATE TABLE sales_document_counter (
  kind text PRIMARY KEY,
  last integer NOT NULL
);

CREATE TABLE sales_shipment_track (
  id serial PRIMARY KEY,
  shipment_id integer NOT NULL REFERENCES sales_document ON DELETE CASCADE,
  carrier_code text NOT NULL,
  title text NOT NULL,
  track_number text NOT NULL,
  url text,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX sales_shipment_track_shipment_id_idx ON sales_shipment_track (shipment_id);

CREATE TABLE sales_payment_transaction (
  id serial PRIMARY KEY,
  order_id integer NOT NULL REFERENCES sales_order ON DELETE CASCADE,
  parent_id integer REFERENCES sales_payment_transaction,
  document_id integer REFERENCES sales_document,
  type text NOT NULL CHECK (type IN ('authorization', 'capture', 'void', 'refund')),
  status text NOT NULL CHECK (status IN ('pending', 'succeeded', 'failed')),
  amount numeric(20,4) NOT NULL CHECK (amount >= 0),
  currency text NOT NULL,
  reference text,
  idempotency_key text NOT NULL UNIQUE,
  intent jsonb,
  details jsonb NOT NULL DEFAULT '{}',
  message text,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX sales_payment_transaction_order_id_idx ON sales_payment_transaction (order_id);
CREATE INDEX sales_payment_transaction_reference_idx ON sales_payment_transaction (reference);
