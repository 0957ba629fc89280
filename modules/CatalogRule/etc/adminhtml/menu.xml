<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_CatalogRule::promo_catalog" title="Catalog price rules" module="Cerise_CatalogRule" resource="Cerise_CatalogRule::promo_catalog" parent="Cerise_Backend::marketing" sortOrder="10" action="catalog_rule/promo_catalog/index"/>
  </menu>
</config>
