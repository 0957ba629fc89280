<?xml version="1.0"?>
<config>
  <module name="Cerise_Inventory">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Backend"/>
    </sequence>
  </module>
</config>
