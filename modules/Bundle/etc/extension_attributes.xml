<?xml version="1.0"?>
<config>
  <extension_attributes for="Cerise\Catalog\Api\Data\ProductInterface">
    <attribute code="bundle_product_options" type="object[]"/>
  </extension_attributes>
</config>
