<?xml version="1.0"?>
<config>
  <event name="customer_login">
    <observer name="wishlist_save_waiting_wish" instance="Cerise\Wishlist\Observer\SaveWaitingWish"/>
  </event>
</config>
