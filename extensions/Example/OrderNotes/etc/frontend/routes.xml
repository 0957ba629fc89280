<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="preferences" frontName="preferences">
      <module name="Example_OrderNotes"/>
    </route>
  </router>
</config>
