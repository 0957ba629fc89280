<?xml version="1.0"?>
<config>
  <event name="sales_order_place_after">
    <observer name="invoice_free_order" instance="Cerise\OfflinePayments\Observer\InvoiceFreeOrder"/>
  </event>
</config>
