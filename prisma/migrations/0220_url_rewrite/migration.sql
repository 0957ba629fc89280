CREATE TABLE url_rewrite (
  id serial PRIMARY KEY,
  store_id integer NOT NULL REFERENCES store ON DELETE CASCADE,
  request_path text NOT NULL,
  target_path text NOT NULL,
  redirect_type integer NOT NULL DEFAULT 0 CHECK (redirect_type IN (0, 301, 302)),
  entity_type text NOT NULL,
  entity_id integer,
  description text,
  UNIQUE (request_path, store_id)
);
CREATE INDEX url_rewrite_entity_type_entity_id_idx ON url_rewrite (entity_type, entity_id);
CREATE INDEX url_rewrite_target_path_idx ON url_rewrite (target_path);
