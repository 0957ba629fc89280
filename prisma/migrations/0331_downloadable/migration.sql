CREATE TABLE downloadable_link_purchased (
  id serial PRIMARY KEY,
  order_item_id integer NOT NULL,
  link_id integer NOT NULL,
  title text NOT NULL,
  source jsonb NOT NULL,
  max_downloads integer NOT NULL,
  downloads_used integer NOT NULL DEFAULT 0,
  qty_paid numeric(12, 4) NOT NULL DEFAULT 0,
  UNIQUE (order_item_id, link_id)
);
