<?xml version="1.0"?>
<config>
  <event name="request_dispatch_before">
    <observer name="customer_enter_group" instance="Cerise\Customer\Observer\EnterCustomerGroup"/>
  </event>
</config>
