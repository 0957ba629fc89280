<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Catalog\Block\Product\ListProduct">
    <arguments>
      <argument name="refiners" xsi:type="array">
        <item name="search" xsi:type="object">Cerise\CatalogSearch\Model\SearchRefiner</item>
      </argument>
    </arguments>
  </type>
</config>
