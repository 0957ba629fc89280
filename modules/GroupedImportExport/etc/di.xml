<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\CatalogImportExport\Api\ProductColumnPool">
    <arguments>
      <argument name="columns" xsi:type="array">
        <item name="grouped" xsi:type="object" sortOrder="80">Cerise\GroupedImportExport\Model\GroupedColumns</item>
      </argument>
    </arguments>
  </type>
</config>
