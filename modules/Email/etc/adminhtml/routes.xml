<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="email" frontName="email">
      <module name="Cerise_Email"/>
    </route>
  </router>
</config>
