<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="sales" frontName="sales">
      <module name="Cerise_Sales"/>
    </route>
  </router>
</config>
