<?xml version="1.0"?>
<config>
  <module name="Cerise_Sales">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Inventory"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Payment"/>
    </sequence>
  </module>
</config>
