<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Sales::sales" title="Sales" module="Cerise_Sales" resource="Cerise_Sales::sales" sortOrder="20" icon="receipt"/>
    <add id="Cerise_Sales::sales_operation" title="Operations" module="Cerise_Sales" resource="Cerise_Sales::sales_operation" parent="Cerise_Sales::sales" sortOrder="10"/>
    <add id="Cerise_Sales::sales_order" title="Orders" module="Cerise_Sales" resource="Cerise_Sales::sales_order" parent="Cerise_Sales::sales_operation" action="sales/order/index" sortOrder="10"/>
    <add id="Cerise_Sales::sales_invoice" title="Invoices" module="Cerise_Sales" resource="Cerise_Sales::sales_invoice" parent="Cerise_Sales::sales_operation" action="sales/invoice/index" sortOrder="20"/>
    <add id="Cerise_Sales::shipment" title="Shipments" module="Cerise_Sales" resource="Cerise_Sales::shipment" parent="Cerise_Sales::sales_operation" action="sales/shipment/index" sortOrder="30"/>
    <add id="Cerise_Sales::sales_creditmemo" title="Credit memos" module="Cerise_Sales" resource="Cerise_Sales::sales_creditmemo" parent="Cerise_Sales::sales_operation" action="sales/creditmemo/index" sortOrder="40"/>
    <add id="Cerise_Sales::transactions" title="Transactions" module="Cerise_Sales" resource="Cerise_Sales::transactions" parent="Cerise_Sales::sales_operation" action="sales/transactions/index" sortOrder="70"/>
    <add id="Cerise_Sales::order_statuses" title="Order statuses" module="Cerise_Sales" resource="Cerise_Sales::order_statuses" parent="Cerise_Backend::stores_settings" action="sales/order_status/index" sortOrder="40"/>
  </menu>
</config>
