<?xml version="1.0"?>
<config>
  <extension_attributes for="Cerise\Catalog\Api\Data\ProductInterface">
    <attribute code="website_ids" type="int[]"/>
    <attribute code="category_links" type="object[]"/>
    <attribute code="stock_item" type="object">
      <resources>
        <resource ref="Cerise_Catalog::catalog_inventory"/>
      </resources>
    </attribute>
  </extension_attributes>
</config>
