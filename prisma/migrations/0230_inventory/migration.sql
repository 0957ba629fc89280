CREATE TABLE inventory_stock_item (
  product_id integer PRIMARY KEY,
  qty numeric(20, 4) NOT NULL DEFAULT 0,
  is_in_stock boolean NOT NULL DEFAULT true,
  is_qty_decimal boolean NOT NULL DEFAULT false,
  manage_stock boolean,
  backorders integer,
  min_qty numeric(20, 4),
  min_sale_qty numeric(20, 4),
  max_sale_qty numeric(20, 4),
  qty_increments numeric(20, 4),
  notify_stock_qty numeric(20, 4)
);

CREATE TABLE inventory_ledger (
  id bigserial PRIMARY KEY,
  product_id integer NOT NULL,
  delta numeric(20, 4) NOT NULL,
  qty_after numeric(20, 4) NOT NULL,
  reason text NOT NULL,
  reference text,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX inventory_ledger_product_id_id_idx ON inventory_ledger (product_id, id);

CREATE FUNCTION inventory_ledger_refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The stock ledger is append-only.';
END $$;
CREATE TRIGGER inventory_ledger_append_only BEFORE UPDATE OR DELETE ON inventory_ledger
FOR EACH STATEMENT EXECUTE FUNCTION inventory_ledger_refuse_change();
