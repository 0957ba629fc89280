<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="shipping" frontName="shipping">
      <module name="Cerise_OfflineShipping"/>
    </route>
  </router>
</config>
