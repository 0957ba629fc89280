<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="checkout" frontName="checkout">
      <module name="Cerise_SalesRule"/>
    </route>
  </router>
</config>
