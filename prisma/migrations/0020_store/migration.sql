CREATE TABLE store_website (
  id serial PRIMARY KEY,
  code text NOT NULL UNIQUE,
  name text NOT NULL,
  sort_order integer NOT NULL DEFAULT 0,
  is_default boolean NOT NULL DEFAULT false,
  default_group_id integer
);
CREATE UNIQUE INDEX store_website_one_default ON store_website (is_default) WHERE is_default;

CREATE TABLE store_group (
  id serial PRIMARY KEY,
  website_id integer NOT NULL REFERENCES store_website ON DELETE CASCADE,
  code text NOT NULL UNIQUE,
  name text NOT NULL,
  root_category_id integer NOT NULL,
  default_store_id integer
);

CREATE TABLE store (
  id serial PRIMARY KEY,
  group_id integer NOT NULL REFERENCES store_group ON DELETE CASCADE,
  code text NOT NULL UNIQUE,
  name text NOT NULL,
  sort_order integer NOT NULL DEFAULT 0,
  is_active boolean NOT NULL DEFAULT true
);

INSERT INTO store_website (id, code, name) VALUES (0, 'admin', 'Admin');
INSERT INTO store_group (id, website_id, code, name, root_category_id) VALUES (0, 0, 'admin', 'Admin', 0);
INSERT INTO store (id, group_id, code, name) VALUES (0, 0, 'admin', 'Admin');

-- The codes, and the root category's id of 2, are those of a new Magento shop, which its files assume.
INSERT INTO store_website (code, name, is_default, default_group_id) VALUES ('base', 'Main Website', true, 1);
INSERT INTO store_group (website_id, code, name, root_category_id, default_store_id)
VALUES (1, 'main_website_store', 'Main Website Store', 2, 1);
INSERT INTO store (group_id, code, name) VALUES (1, 'default', 'Default Store View');
