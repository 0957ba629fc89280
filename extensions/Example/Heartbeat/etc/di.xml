<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="exampleHeartbeat" xsi:type="object">Example\Heartbeat\Console\ShowHeartbeat</item>
      </argument>
    </arguments>
  </type>
</config>
