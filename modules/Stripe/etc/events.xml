<?xml version="1.0"?>
<config>
  <event name="sales_order_place_after">
    <observer name="stripe_start_checkout" instance="Cerise\Stripe\Observer\StartCheckout"/>
  </event>
  <event name="order_cancel_after">
    <observer name="stripe_close_checkout" instance="Cerise\Stripe\Observer\CloseCheckout"/>
  </event>
</config>
