CREATE TABLE media_gallery_folder (
  id serial PRIMARY KEY,
  parent_id integer REFERENCES media_gallery_folder ON DELETE CASCADE,
  name text NOT NULL
);
CREATE UNIQUE INDEX media_gallery_folder_name ON media_gallery_folder (coalesce(parent_id, 0), lower(name));

CREATE TABLE media_gallery_asset (
  picture_id integer PRIMARY KEY REFERENCES media_picture ON DELETE CASCADE,
  folder_id integer REFERENCES media_gallery_folder ON DELETE SET NULL,
  title text NOT NULL,
  description text NOT NULL,
  keywords text[] NOT NULL,
  version integer NOT NULL DEFAULT 1
);
CREATE INDEX media_gallery_asset_folder_id_idx ON media_gallery_asset (folder_id);
