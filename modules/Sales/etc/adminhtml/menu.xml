<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Sales::sales" title="Sales" module="Cerise_Sales" resource="Cerise_Sales::sales" sortOrder="20" icon="receipt"/>
    <add id="Cerise_Sales::sales_operation" title="Operations" module="Cerise_Sales" resource="Cerise_Sales::sales_operation" parent="Cerise_Sales::sales" sortOrder="10"/>
    <add id="Cerise_Sales::sales_order" title="Orders" module="Cerise_Sales" resource="Cerise_Sales::sales_order" parent="Cerise_Sales::sales_operation" action="sales/order/index" sortOrder="10"/>
  </menu>
</config>
