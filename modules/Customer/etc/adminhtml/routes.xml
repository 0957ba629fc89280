<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="customer" frontName="customer">
      <module name="Cerise_Customer"/>
    </route>
  </router>
</config>
