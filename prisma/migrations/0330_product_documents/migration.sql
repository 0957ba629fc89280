CREATE TABLE catalog_product_document (
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  code text NOT NULL,
  data jsonb NOT NULL,
  part_ids integer[] NOT NULL,
  last_id integer NOT NULL,
  PRIMARY KEY (product_id, code)
);
