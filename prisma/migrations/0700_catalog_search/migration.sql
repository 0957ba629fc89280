CREATE TABLE catalog_search_index (
  product_id integer NOT NULL REFERENCES catalog_product ON DELETE CASCADE,
  store_id integer NOT NULL REFERENCES store ON DELETE CASCADE,
  document tsvector NOT NULL,
  hash text NOT NULL,
  PRIMARY KEY (product_id, store_id)
);
-- Every search reads the whole list of pending entries, so it is kept short.
CREATE INDEX catalog_search_index_document_idx ON catalog_search_index USING gin (document)
  WITH (gin_pending_list_limit = 512);

CREATE TABLE catalog_search_word (
  store_id integer NOT NULL REFERENCES store ON DELETE CASCADE,
  word text COLLATE "C" NOT NULL,
  PRIMARY KEY (store_id, word)
);
CREATE INDEX catalog_search_word_trigram_idx ON catalog_search_word USING gist (word gist_trgm_ops);

CREATE TABLE search_synonym_group (
  id serial PRIMARY KEY,
  store_id integer REFERENCES store ON DELETE CASCADE,
  synonyms text NOT NULL
);

CREATE TABLE search_query (
  id serial PRIMARY KEY,
  store_id integer NOT NULL REFERENCES store ON DELETE CASCADE,
  query_text text NOT NULL,
  corrected_text text,
  num_results integer NOT NULL,
  popularity integer NOT NULL DEFAULT 1,
  updated_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (store_id, query_text)
);
