CREATE TABLE customer_group (
  id serial PRIMARY KEY,
  code text NOT NULL,
  tax_class_id integer NOT NULL DEFAULT 3
);
CREATE UNIQUE INDEX customer_group_code ON customer_group (lower(code));

INSERT INTO customer_group (id, code) VALUES (0, 'NOT LOGGED IN');
INSERT INTO customer_group (code) VALUES ('General'), ('Wholesale'), ('Retailer');
