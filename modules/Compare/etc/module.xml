<?xml version="1.0"?>
<config>
  <module name="Cerise_Compare">
    <sequence>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Theme"/>
    </sequence>
  </module>
</config>
