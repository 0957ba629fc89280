<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="import" xsi:type="object">Cerise\ImportExport\Console\Import</item>
        <item name="export" xsi:type="object">Cerise\ImportExport\Console\Export</item>
      </argument>
    </arguments>
  </type>
</config>
