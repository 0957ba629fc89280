<?xml version="1.0"?>
<config>
  <module name="Example_School" disabled="true">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Eav"/>
    </sequence>
  </module>
</config>
