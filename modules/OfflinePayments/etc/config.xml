<?xml version="1.0"?>
<config>
  <default>
    <payment>
      <checkmo>
        <active>1</active>
        <title>Check / Money order</title>
        <order_status>pending</order_status>
        <allowspecific>0</allowspecific>
      </checkmo>
    </payment>
  </default>
</config>
