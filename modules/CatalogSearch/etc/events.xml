<?xml version="1.0"?>
<config>
  <event name="catalog_product_index_write">
    <observer name="catalog_search" instance="Cerise\CatalogSearch\Observer\WriteDocuments"/>
  </event>
  <event name="eav_attribute_save_after">
    <observer name="catalog_search" instance="Cerise\CatalogSearch\Observer\FollowAttribute"/>
  </event>
  <event name="eav_attribute_delete_before">
    <observer name="catalog_search" instance="Cerise\CatalogSearch\Observer\ForgetAttribute"/>
  </event>
</config>
