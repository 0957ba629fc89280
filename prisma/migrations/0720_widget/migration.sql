CREATE TABLE widget_instance (
  id serial PRIMARY KEY,
  title text NOT NULL,
  widget_id text NOT NULL,
  parameters jsonb NOT NULL,
  is_active boolean NOT NULL DEFAULT true,
  store_ids integer[] NOT NULL,
  handles text[] NOT NULL,
  container text NOT NULL,
  sort_order integer NOT NULL DEFAULT 0
);
