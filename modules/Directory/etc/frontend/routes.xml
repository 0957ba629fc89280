<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="directory" frontName="directory">
      <module name="Cerise_Directory"/>
    </route>
  </router>
</config>
