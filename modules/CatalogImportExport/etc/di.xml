<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\ImportExport\Api\Importers">
    <arguments>
      <argument name="importers" xsi:type="array">
        <item name="products" xsi:type="object" sortOrder="10">Cerise\CatalogImportExport\Model\ProductImporter</item>
        <item name="advanced-prices" xsi:type="object" sortOrder="20">Cerise\CatalogImportExport\Model\PriceFile</item>
        <item name="stock" xsi:type="object" sortOrder="30">Cerise\CatalogImportExport\Model\StockFile</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\ImportExport\Api\Exporters">
    <arguments>
      <argument name="exporters" xsi:type="array">
        <item name="products" xsi:type="object" sortOrder="10">Cerise\CatalogImportExport\Model\ProductExporter</item>
        <item name="advanced-prices" xsi:type="object" sortOrder="20">Cerise\CatalogImportExport\Model\PriceFile</item>
        <item name="stock" xsi:type="object" sortOrder="30">Cerise\CatalogImportExport\Model\StockFile</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\CatalogImportExport\Api\ProductColumnPool">
    <arguments>
      <argument name="columns" xsi:type="array">
        <item name="identity" xsi:type="object" sortOrder="10">Cerise\CatalogImportExport\Model\Columns\Identity</item>
        <item name="attributes" xsi:type="object" sortOrder="20">Cerise\CatalogImportExport\Model\Columns\AttributeValues</item>
        <item name="stock" xsi:type="object" sortOrder="30">Cerise\CatalogImportExport\Model\Columns\StockLevels</item>
        <item name="links" xsi:type="object" sortOrder="40">Cerise\CatalogImportExport\Model\Columns\Links</item>
        <item name="configurable" xsi:type="object" sortOrder="50">Cerise\CatalogImportExport\Model\Columns\Variations</item>
        <item name="pictures" xsi:type="object" sortOrder="60">Cerise\CatalogImportExport\Model\Columns\Gallery</item>
        <item name="categories" xsi:type="object" sortOrder="70">Cerise\CatalogImportExport\Model\Columns\CategoryPaths</item>
      </argument>
    </arguments>
  </type>
</config>
