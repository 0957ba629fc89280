<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="theme" frontName="theme">
      <module name="Cerise_Theme"/>
    </route>
  </router>
</config>
