<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Catalog\Ui\Stock\LedgerReasons">
    <arguments>
      <argument name="labels" xsi:type="array">
        <item name="example_resupply" xsi:type="string">Resupply</item>
      </argument>
    </arguments>
  </type>
</config>
