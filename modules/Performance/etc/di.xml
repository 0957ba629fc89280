<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="perfGenerate" xsi:type="object">Cerise\Performance\Console\Generate</item>
      </argument>
    </arguments>
  </type>
</config>
