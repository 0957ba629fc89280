<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="mui" frontName="mui">
      <module name="Cerise_Ui"/>
    </route>
  </router>
</config>
