<?xml version="1.0"?>
<config>
  <event name="adminhtml_sales_order_create_process_data">
    <observer name="example_order_type" instance="Example\OrderType\Observer\KeepOrderType"/>
  </event>
</config>
