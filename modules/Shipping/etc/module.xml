<?xml version="1.0"?>
<config>
  <module name="Cerise_Shipping">
    <sequence>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Quote"/>
    </sequence>
  </module>
</config>
