CREATE TABLE catalog_product (
  id serial PRIMARY KEY,
  sku text NOT NULL,
  type_id text NOT NULL,
  attribute_set_id integer NOT NULL REFERENCES eav_attribute_set,
  version integer NOT NULL DEFAULT 1,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX catalog_product_sku ON catalog_product (lower(sku));

ALTER TABLE inventory_stock_item ADD FOREIGN KEY (product_id) REFERENCES catalog_product ON DELETE CASCADE;

CREATE TABLE catalog_category (
  id serial PRIMARY KEY,
  parent_id integer REFERENCES catalog_category ON DELETE CASCADE,
  position integer NOT NULL,
  version integer NOT NULL DEFAULT 1,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX catalog_category_parent_id_idx ON catalog_category (parent_id);
INSERT INTO catalog_category (parent_id, position) VALUES (NULL, 0), (1, 1);

CREATE TABLE catalog_category_product (
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  category_id integer NOT NULL REFERENCES catalog_category ON DELETE CASCADE,
  position integer NOT NULL,
  PRIMARY KEY (product_id, category_id)
);
CREATE INDEX catalog_category_product_category_id_idx ON catalog_category_product (category_id);

CREATE TABLE catalog_product_website (
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  website_id integer NOT NULL REFERENCES store_website ON DELETE CASCADE,
  PRIMARY KEY (product_id, website_id)
);

CREATE TABLE catalog_product_gallery (
  id serial PRIMARY KEY,
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  file text NOT NULL,
  label text NOT NULL,
  is_disabled boolean NOT NULL,
  position integer NOT NULL,
  UNIQUE (product_id, file)
);
CREATE INDEX catalog_product_gallery_file_idx ON catalog_product_gallery (file);

CREATE TABLE catalog_product_link (
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  type text NOT NULL,
  linked_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  position integer NOT NULL,
  PRIMARY KEY (product_id, type, linked_id)
);
CREATE INDEX catalog_product_link_linked_id_idx ON catalog_product_link (linked_id);

CREATE TABLE catalog_product_tier_price (
  id serial PRIMARY KEY,
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  website_id integer REFERENCES store_website ON DELETE CASCADE,
  customer_group_id integer REFERENCES customer_group ON DELETE CASCADE,
  qty numeric(20, 4) NOT NULL,
  type text NOT NULL CHECK (type IN ('fixed', 'discount')),
  value numeric(20, 4) NOT NULL,
  UNIQUE NULLS NOT DISTINCT (product_id, website_id, customer_group_id, qty)
);

CREATE TABLE catalog_product_relation (
  parent_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  child_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  PRIMARY KEY (parent_id, child_id)
);
CREATE INDEX catalog_product_relation_child_id_idx ON catalog_product_relation (child_id);

CREATE TABLE catalog_product_index (
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  store_id integer NOT NULL REFERENCES store ON DELETE CASCADE,
  sku text NOT NULL,
  type_id text NOT NULL,
  name text NOT NULL,
  visibility integer NOT NULL,
  is_saleable boolean NOT NULL,
  category_ids integer[] NOT NULL,
  positions jsonb NOT NULL,
  option_ids integer[] NOT NULL,
  flag_ids integer[] NOT NULL,
  new_from timestamptz,
  new_to timestamptz,
  card jsonb NOT NULL,
  listing_hash text NOT NULL,
  PRIMARY KEY (product_id, store_id)
);
CREATE INDEX catalog_product_index_category_ids_idx ON catalog_product_index USING gin (category_ids);
CREATE INDEX catalog_product_index_option_ids_idx ON catalog_product_index USING gin (option_ids);

CREATE TABLE catalog_product_price_index (
  product_id integer NOT NULL,
  store_id integer NOT NULL,
  customer_group_id integer NOT NULL,
  valid_from timestamptz NOT NULL,
  valid_to timestamptz NOT NULL,
  min_final numeric(20, 4) NOT NULL,
  min_regular numeric(20, 4) NOT NULL,
  max_final numeric(20, 4) NOT NULL,
  max_regular numeric(20, 4) NOT NULL,
  PRIMARY KEY (product_id, store_id, customer_group_id, valid_from),
  FOREIGN KEY (product_id, store_id) REFERENCES catalog_product_index ON DELETE CASCADE
);

CREATE TABLE catalog_index_state (
  store_id integer PRIMARY KEY REFERENCES store ON DELETE CASCADE,
  fingerprint text NOT NULL
);
