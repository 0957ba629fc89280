<?xml version="1.0"?>
<config>
  <module name="Example_UnitConversion" disabled="true">
    <sequence>
      <module name="Cerise_Directory"/>
    </sequence>
  </module>
</config>
