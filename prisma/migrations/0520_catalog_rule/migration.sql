CREATE TABLE catalogrule (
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
  simple_action text NOT NULL,
  discount_amount numeric(20,4) NOT NULL
);
