<?xml version="1.0"?>
<config>
  <extension_attributes for="Cerise\Catalog\Api\Data\ProductInterface">
    <attribute code="downloadable_product_links" type="object[]">
      <resources>
        <resource ref="Cerise_Catalog::products"/>
      </resources>
    </attribute>
    <attribute code="downloadable_product_samples" type="object[]"/>
  </extension_attributes>
</config>
