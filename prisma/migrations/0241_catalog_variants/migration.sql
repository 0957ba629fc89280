ALTER TABLE catalog_product_index ADD COLUMN variants jsonb;
