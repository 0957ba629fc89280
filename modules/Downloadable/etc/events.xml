<?xml version="1.0"?>
<config>
  <event name="sales_order_place_after">
    <observer name="downloadable_purchases" instance="Cerise\Downloadable\Observer\RecordPurchases"/>
  </event>
  <event name="sales_order_invoice_pay">
    <observer name="downloadable_grant" instance="Cerise\Downloadable\Observer\GrantDownloads"/>
  </event>
</config>
