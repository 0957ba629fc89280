<?xml version="1.0"?>
<config>
  <event name="server_start_before">
    <observer name="load_demo_shop" instance="Cerise\DemoShop\Observer\LoadOnFirstStart"/>
  </event>
</config>
