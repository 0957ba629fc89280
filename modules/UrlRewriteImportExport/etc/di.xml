<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\ImportExport\Api\Importers">
    <arguments>
      <argument name="importers" xsi:type="array">
        <item name="url-rewrites" xsi:type="object" sortOrder="80">Cerise\UrlRewriteImportExport\Model\RewriteFile</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\ImportExport\Api\Exporters">
    <arguments>
      <argument name="exporters" xsi:type="array">
        <item name="url-rewrites" xsi:type="object" sortOrder="80">Cerise\UrlRewriteImportExport\Model\RewriteFile</item>
      </argument>
    </arguments>
  </type>
</config>
