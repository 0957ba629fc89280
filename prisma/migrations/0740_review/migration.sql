CREATE TABLE review (
  id serial PRIMARY KEY,
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  website_id integer NOT NULL REFERENCES store_website ON DELETE CASCADE,
  customer_id integer REFERENCES customer ON DELETE SET NULL,
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'approved', 'rejected')),
  rating integer NOT NULL CHECK (rating BETWEEN 1 AND 5),
  nickname text NOT NULL,
  title text NOT NULL,
  detail text NOT NULL,
  reply text NOT NULL DEFAULT '',
  is_from_buyer boolean NOT NULL DEFAULT false,
  created_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (customer_id, product_id)
);
CREATE INDEX review_product_id_id_idx ON review (product_id, id);
