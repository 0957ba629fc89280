<?xml version="1.0"?>
<config>
  <event name="customer_login">
    <observer name="checkout_merge_cart" instance="Cerise\Checkout\Observer\MergeCartAtSignIn"/>
  </event>
  <event name="customer_register_success">
    <observer name="checkout_keep_guest_order" instance="Cerise\Checkout\Observer\KeepGuestOrder"/>
  </event>
</config>
