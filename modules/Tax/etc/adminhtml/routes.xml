<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="tax" frontName="tax">
      <module name="Cerise_Tax"/>
    </route>
  </router>
</config>
