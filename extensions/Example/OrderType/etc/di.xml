<?xml version="1.0"?>
<config>
  <type name="Cerise\Sales\Ui\OrderListing">
    <plugin name="example_order_type" type="Example\OrderType\Plugin\AddTypeToGrid"/>
  </type>
</config>
