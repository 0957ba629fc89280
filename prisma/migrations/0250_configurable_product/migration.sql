CREATE TABLE catalog_product_super_attribute (
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  attribute_id integer NOT NULL REFERENCES eav_attribute,
  label text,
  position integer NOT NULL,
  PRIMARY KEY (product_id, attribute_id)
);

CREATE TABLE catalog_product_super_link (
  parent_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  child_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  PRIMARY KEY (parent_id, child_id)
);
CREATE INDEX catalog_product_super_link_child_id_idx ON catalog_product_super_link (child_id);
