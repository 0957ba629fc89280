<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\ImportExport\Api\Importers">
    <arguments>
      <argument name="importers" xsi:type="array">
        <item name="customers" xsi:type="object" sortOrder="40">Cerise\CustomerImportExport\Model\CustomerFile</item>
        <item name="addresses" xsi:type="object" sortOrder="50">Cerise\CustomerImportExport\Model\AddressFile</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\ImportExport\Api\Exporters">
    <arguments>
      <argument name="exporters" xsi:type="array">
        <item name="customers" xsi:type="object" sortOrder="40">Cerise\CustomerImportExport\Model\CustomerFile</item>
        <item name="addresses" xsi:type="object" sortOrder="50">Cerise\CustomerImportExport\Model\AddressFile</item>
      </argument>
    </arguments>
  </type>
</config>
