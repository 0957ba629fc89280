<?xml version="1.0"?>
<config>
  <extension_attributes for="Cerise\Catalog\Api\Data\ProductInterface">
    <attribute code="configurable_product_options" type="object[]"/>
    <attribute code="configurable_product_links" type="int[]"/>
  </extension_attributes>
</config>
