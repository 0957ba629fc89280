CREATE TABLE salesrule (
  rule_id serial PRIMARY KEY,
  name text NOT NULL,
  description text NOT NULL,
  is_active boolean NOT NULL,
  website_ids integer[] NOT NULL,
  customer_group_ids integer[] NOT NULL,
  from_date text,
  to_date text,
  sort_order integer NOT NULL,
  stop_rules_processing boolean NOT NULL,
  condition jsonb NOT NULL,
  action_condition jsonb NOT NULL,
  coupon_type text NOT NULL,
  uses_per_coupon integer NOT NULL,
  uses_per_customer integer NOT NULL,
  simple_action text NOT NULL,
  discount_amount numeric(20,4) NOT NULL,
  discount_qty numeric(20,4) NOT NULL,
  discount_step integer NOT NULL,
  apply_to_shipping boolean NOT NULL,
  simple_free_shipping integer NOT NULL,
  store_labels jsonb NOT NULL
);

CREATE TABLE salesrule_coupon (
  coupon_id serial PRIMARY KEY,
  rule_id integer NOT NULL REFERENCES salesrule ON DELETE CASCADE,
  code text NOT NULL,
  is_primary boolean NOT NULL DEFAULT false,
  usage_limit integer,
  usage_per_customer integer,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX salesrule_coupon_code ON salesrule_coupon (lower(code));
CREATE UNIQUE INDEX salesrule_coupon_primary ON salesrule_coupon (rule_id) WHERE is_primary;
CREATE INDEX salesrule_coupon_rule_id_idx ON salesrule_coupon (rule_id);

CREATE TABLE salesrule_usage (
  order_id integer NOT NULL REFERENCES sales_order ON DELETE CASCADE,
  rule_id integer NOT NULL REFERENCES salesrule ON DELETE CASCADE,
  coupon_id integer REFERENCES salesrule_coupon ON DELETE SET NULL,
  customer_id integer,
  email_hash text,
  PRIMARY KEY (order_id, rule_id)
);
CREATE INDEX salesrule_usage_coupon_id_idx ON salesrule_usage (coupon_id);
CREATE INDEX salesrule_usage_rule_id_customer_id_idx ON salesrule_usage (rule_id, customer_id);
CREATE INDEX salesrule_usage_rule_id_email_hash_idx ON salesrule_usage (rule_id, email_hash);
