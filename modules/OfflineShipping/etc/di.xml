<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Shipping\Model\CarrierPool">
    <arguments>
      <argument name="carriers" xsi:type="array">
        <item name="freeshipping" xsi:type="object">Cerise\OfflineShipping\Model\Carrier\Freeshipping</item>
        <item name="flatrate" xsi:type="object">Cerise\OfflineShipping\Model\Carrier\Flatrate</item>
        <item name="tablerate" xsi:type="object">Cerise\OfflineShipping\Model\Carrier\Tablerate</item>
        <item name="instore" xsi:type="object">Cerise\OfflineShipping\Model\Carrier\Pickup</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\ImportExport\Api\Importers">
    <arguments>
      <argument name="importers" xsi:type="array">
        <item name="table-rates" xsi:type="object" sortOrder="70">Cerise\OfflineShipping\Model\Tablerate\RateImporter</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\ImportExport\Api\Exporters">
    <arguments>
      <argument name="exporters" xsi:type="array">
        <item name="table-rates" xsi:type="object" sortOrder="70">Cerise\OfflineShipping\Model\Tablerate\RateExporter</item>
      </argument>
    </arguments>
  </type>
</config>
