<?xml version="1.0"?>
<config>
  <default>
    <payment>
      <checkmo>
        <active>1</active>
        <title translate="true">Check / Money order</title>
        <order_status>pending</order_status>
        <allowspecific>0</allowspecific>
      </checkmo>
      <banktransfer>
        <active>0</active>
        <title translate="true">Bank Transfer Payment</title>
        <order_status>pending</order_status>
        <allowspecific>0</allowspecific>
      </banktransfer>
      <cashondelivery>
        <active>0</active>
        <title translate="true">Cash On Delivery</title>
        <order_status>pending</order_status>
        <allowspecific>0</allowspecific>
      </cashondelivery>
      <purchaseorder>
        <active>0</active>
        <title translate="true">Purchase Order</title>
        <order_status>pending</order_status>
        <allowspecific>0</allowspecific>
      </purchaseorder>
      <free>
        <active>1</active>
        <title translate="true">No payment needed</title>
      </free>
    </payment>
  </default>
</config>
