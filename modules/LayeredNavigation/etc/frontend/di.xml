<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\LayeredNavigation\Block\Navigation">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="category" xsi:type="object" sortOrder="10">Cerise\LayeredNavigation\Model\CategoryFacet</item>
        <item name="attributes" xsi:type="object" sortOrder="20">Cerise\LayeredNavigation\Model\AttributeFacets</item>
        <item name="price" xsi:type="object" sortOrder="30">Cerise\LayeredNavigation\Model\PriceFacet</item>
      </argument>
    </arguments>
  </type>
</config>
