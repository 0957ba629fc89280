<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="backup" xsi:type="object">Cerise\Backup\Console\Backup</item>
        <item name="restore" xsi:type="object">Cerise\Backup\Console\Restore</item>
      </argument>
    </arguments>
  </type>
</config>
