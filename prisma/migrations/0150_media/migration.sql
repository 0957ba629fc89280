CREATE TABLE media_picture (
  id serial PRIMARY KEY,
  file text NOT NULL,
  name text NOT NULL,
  mime_type text NOT NULL,
  size integer NOT NULL,
  width integer NOT NULL,
  height integer NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX media_picture_file_key ON media_picture (file);
