<?xml version="1.0"?>
<config>
  <event name="customer_save_after">
    <observer name="newsletter_follow_address" instance="Cerise\Newsletter\Observer\FollowNewAddress"/>
  </event>
  <event name="customer_register_success">
    <observer name="newsletter_subscribe" instance="Cerise\Newsletter\Observer\SubscribeNewCustomer"/>
  </event>
</config>
