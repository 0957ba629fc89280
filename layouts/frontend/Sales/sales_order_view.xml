<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <update handle="sales_order_details"/>
</page>
