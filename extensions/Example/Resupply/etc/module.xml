<?xml version="1.0"?>
<config>
  <module name="Example_Resupply" disabled="true">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Inventory"/>
      <module name="Cerise_Catalog"/>
    </sequence>
  </module>
</config>
