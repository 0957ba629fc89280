<?xml version="1.0"?>
<config>
  <type name="Cerise\Customer\Api\CustomerName">
    <plugin name="example_short_name" type="Example\ShortName\Plugin\UseShortName"/>
  </type>
</config>
