<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Theme\Block\Html\Topmenu">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="categories" xsi:type="object" sortOrder="10">Cerise\Catalog\Block\Navigation\CategoryMenu</item>
      </argument>
    </arguments>
  </type>
</config>
