<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="newsletter" frontName="newsletter">
      <module name="Cerise_Newsletter"/>
    </route>
  </router>
</config>
