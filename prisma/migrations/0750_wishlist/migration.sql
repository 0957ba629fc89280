CREATE TABLE wishlist_item (
  id serial PRIMARY KEY,
  customer_id integer NOT NULL REFERENCES customer ON DELETE CASCADE,
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  options jsonb NOT NULL,
  qty numeric(12, 4) NOT NULL CHECK (qty > 0),
  added_at timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX wishlist_item_choice ON wishlist_item (customer_id, product_id, md5(options::text));
CREATE INDEX wishlist_item_product_id_idx ON wishlist_item (product_id);
