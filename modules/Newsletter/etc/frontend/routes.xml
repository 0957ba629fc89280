<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="newsletter" frontName="newsletter">
      <module name="Cerise_Newsletter"/>
    </route>
  </router>
</config>
