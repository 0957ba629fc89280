<?xml version="1.0"?>
<config>
  <module name="Example_WeightShipping" disabled="true">
    <sequence>
      <module name="Cerise_Config"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Shipping"/>
    </sequence>
  </module>
</config>
