<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="playground" frontName="playground">
      <module name="Example_Playground"/>
    </route>
  </router>
</config>
