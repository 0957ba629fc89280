<?xml version="1.0"?>
<config>
  <module name="Cerise_Bundle">
    <sequence>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Inventory"/>
    </sequence>
  </module>
</config>
