<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="resupply" frontName="resupply">
      <module name="Example_Resupply"/>
    </route>
  </router>
</config>
