<?xml version="1.0"?>
<config>
  <module name="Example_Articles" disabled="true">
    <sequence>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Eav"/>
    </sequence>
  </module>
</config>
