<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="reports" frontName="reports">
      <module name="Cerise_Reports"/>
    </route>
  </router>
</config>
