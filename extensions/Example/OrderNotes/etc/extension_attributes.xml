<?xml version="1.0"?>
<config>
  <extension_attributes for="Cerise\Sales\Api\Data\OrderInterface">
    <attribute code="example_order_note" type="string"/>
  </extension_attributes>
</config>
