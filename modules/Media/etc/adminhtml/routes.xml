<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="media" frontName="media">
      <module name="Cerise_Media"/>
    </route>
  </router>
</config>
