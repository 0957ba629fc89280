<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Sitemap\Model\Addresses">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="catalog_category" xsi:type="object">Cerise\Sitemap\Model\PublicCategories</item>
        <item name="catalog_product" xsi:type="object">Cerise\Sitemap\Model\PublicProducts</item>
      </argument>
    </arguments>
  </type>
</config>
