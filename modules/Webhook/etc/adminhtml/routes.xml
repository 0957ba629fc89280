<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="adminhtml" frontName="admin">
      <module name="Cerise_Webhook"/>
    </route>
  </router>
</config>
