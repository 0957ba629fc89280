CREATE TABLE cms_page (
  id serial PRIMARY KEY,
  identifier text NOT NULL,
  title text NOT NULL,
  content text NOT NULL DEFAULT '',
  is_active boolean NOT NULL DEFAULT true,
  store_ids integer[] NOT NULL,
  content_heading text NOT NULL DEFAULT '',
  page_layout text NOT NULL DEFAULT '1column',
  meta_title text NOT NULL DEFAULT '',
  meta_keywords text NOT NULL DEFAULT '',
  meta_description text NOT NULL DEFAULT '',
  show_in_footer boolean NOT NULL DEFAULT false,
  sort_order integer NOT NULL DEFAULT 0,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX cms_page_identifier_idx ON cms_page (identifier);

CREATE TABLE cms_block (
  id serial PRIMARY KEY,
  identifier text NOT NULL,
  title text NOT NULL,
  content text NOT NULL DEFAULT '',
  is_active boolean NOT NULL DEFAULT true,
  store_ids integer[] NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX cms_block_identifier_idx ON cms_block (identifier);
