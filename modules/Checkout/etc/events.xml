<?xml version="1.0"?>
<config>
  <event name="sales_order_place_after">
    <observer name="checkout_save_new_addresses" instance="Cerise\Checkout\Observer\SaveNewAddresses"/>
  </event>
</config>
