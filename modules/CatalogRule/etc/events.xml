<?xml version="1.0"?>
<config>
  <event name="catalog_category_move_after">
    <observer name="catalog_rule_reprice" instance="Cerise\CatalogRule\Observer\FollowCatalog"/>
  </event>
  <event name="eav_attribute_save_after">
    <observer name="catalog_rule_reprice" instance="Cerise\CatalogRule\Observer\FollowCatalog"/>
  </event>
</config>
