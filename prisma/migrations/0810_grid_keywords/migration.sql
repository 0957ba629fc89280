-- The keyword search of the two largest grids. Each expression must stay the same as in the grid's query.
-- Every search reads an index's pending list whole, so that list is kept short.
CREATE INDEX sales_order_keyword_idx ON sales_order USING gin (
  increment_id gin_trgm_ops,
  customer_email gin_trgm_ops,
  ((billing_address ->> 'firstname') || ' ' || (billing_address ->> 'lastname')) gin_trgm_ops,
  ((shipping_address ->> 'firstname') || ' ' || (shipping_address ->> 'lastname')) gin_trgm_ops
) WITH (gin_pending_list_limit = 512);

CREATE INDEX catalog_product_sku_keyword_idx ON catalog_product USING gin (sku gin_trgm_ops)
  WITH (gin_pending_list_limit = 512);

CREATE INDEX eav_value_product_name_keyword_idx ON eav_value USING gin ((data ->> 'name') gin_trgm_ops)
  WITH (gin_pending_list_limit = 512)
  WHERE entity_type = 'catalog_product' AND website_id = 0 AND store_id = 0;
