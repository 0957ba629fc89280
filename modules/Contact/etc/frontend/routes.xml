<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="contact" frontName="contact">
      <module name="Cerise_Contact"/>
    </route>
  </router>
</config>
