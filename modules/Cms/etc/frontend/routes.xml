<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="cms" frontName="cms">
      <module name="Cerise_Cms"/>
    </route>
  </router>
</config>
