CREATE TABLE eav_entity_type (
  code text PRIMARY KEY,
  label text NOT NULL
);

CREATE TABLE eav_attribute (
  id serial PRIMARY KEY,
  entity_type text NOT NULL REFERENCES eav_entity_type ON DELETE CASCADE,
  code text NOT NULL,
  label text NOT NULL,
  store_labels jsonb NOT NULL,
  input text NOT NULL,
  scope text NOT NULL CHECK (scope IN ('global', 'website', 'store')),
  is_required boolean NOT NULL,
  is_unique boolean NOT NULL,
  is_system boolean NOT NULL,
  default_value jsonb,
  source_model text,
  settings jsonb NOT NULL,
  UNIQUE (entity_type, code)
);

CREATE TABLE eav_attribute_option (
  id serial PRIMARY KEY,
  attribute_id integer NOT NULL REFERENCES eav_attribute ON DELETE CASCADE,
  label text NOT NULL,
  store_labels jsonb NOT NULL,
  swatch jsonb,
  sort_order integer NOT NULL
);
CREATE INDEX eav_attribute_option_attribute_id_idx ON eav_attribute_option (attribute_id);

CREATE TABLE eav_attribute_set (
  id serial PRIMARY KEY,
  entity_type text NOT NULL REFERENCES eav_entity_type ON DELETE CASCADE,
  name text NOT NULL,
  is_default boolean NOT NULL DEFAULT false
);
CREATE UNIQUE INDEX eav_attribute_set_name ON eav_attribute_set (entity_type, lower(name));
-- Lower ids are kept for default sets whose ids Magento's REST clients assume, such as 4 for products.
ALTER SEQUENCE eav_attribute_set_id_seq RESTART WITH 9;

CREATE TABLE eav_attribute_group (
  id serial PRIMARY KEY,
  set_id integer NOT NULL REFERENCES eav_attribute_set ON DELETE CASCADE,
  name text NOT NULL,
  sort_order integer NOT NULL,
  UNIQUE (set_id, name)
);

CREATE TABLE eav_entity_attribute (
  set_id integer NOT NULL REFERENCES eav_attribute_set ON DELETE CASCADE,
  attribute_id integer NOT NULL REFERENCES eav_attribute ON DELETE CASCADE,
  group_id integer NOT NULL REFERENCES eav_attribute_group ON DELETE CASCADE,
  sort_order integer NOT NULL,
  PRIMARY KEY (set_id, attribute_id)
);

CREATE TABLE eav_value (
  entity_type text NOT NULL,
  entity_id integer NOT NULL,
  website_id integer NOT NULL REFERENCES store_website ON DELETE CASCADE,
  store_id integer NOT NULL REFERENCES store ON DELETE CASCADE,
  data jsonb NOT NULL,
  PRIMARY KEY (entity_type, entity_id, website_id, store_id),
  CHECK (website_id = 0 OR store_id = 0)
);
