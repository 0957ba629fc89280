<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Catalog::catalog" title="Catalog" module="Cerise_Catalog" resource="Cerise_Catalog::catalog" sortOrder="30" icon="tag"/>
    <add id="Cerise_Catalog::catalog_products" title="Products" module="Cerise_Catalog" resource="Cerise_Catalog::products" parent="Cerise_Catalog::catalog" sortOrder="10" action="catalog/product/index"/>
    <add id="Cerise_Catalog::catalog_categories" title="Categories" module="Cerise_Catalog" resource="Cerise_Catalog::categories" parent="Cerise_Catalog::catalog" sortOrder="20" action="catalog/category/index"/>
    <add id="Cerise_Catalog::low_stock" title="Low stock" module="Cerise_Catalog" resource="Cerise_Catalog::products" parent="Cerise_Catalog::catalog" sortOrder="30" action="catalog/stock/low"/>
    <add id="Cerise_Catalog::stock_ledger" title="Stock ledger" module="Cerise_Catalog" resource="Cerise_Catalog::products" parent="Cerise_Catalog::catalog" sortOrder="40" action="catalog/stock/ledger"/>
    <add id="Cerise_Catalog::catalog_attributes_attributes" title="Product attributes" module="Cerise_Catalog" resource="Cerise_Catalog::attributes_attributes" parent="Cerise_Backend::stores_attributes" sortOrder="30" action="catalog/product_attribute/index"/>
    <add id="Cerise_Catalog::catalog_attributes_sets" title="Attribute sets" module="Cerise_Catalog" resource="Cerise_Catalog::sets" parent="Cerise_Backend::stores_attributes" sortOrder="40" action="catalog/product_set/index"/>
  </menu>
</config>
