<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\ImportExport\Api\Importers">
    <arguments>
      <argument name="importers" xsi:type="array">
        <item name="tax-rates" xsi:type="object" sortOrder="60">Cerise\TaxImportExport\Model\RateFile</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\ImportExport\Api\Exporters">
    <arguments>
      <argument name="exporters" xsi:type="array">
        <item name="tax-rates" xsi:type="object" sortOrder="60">Cerise\TaxImportExport\Model\RateFile</item>
      </argument>
    </arguments>
  </type>
</config>
