<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="compare" frontName="compare">
      <module name="Cerise_Compare"/>
    </route>
  </router>
</config>
