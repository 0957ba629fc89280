<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="downloadable" frontName="downloadable">
      <module name="Cerise_Downloadable"/>
    </route>
  </router>
</config>
