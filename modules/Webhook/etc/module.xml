<?xml version="1.0"?>
<config>
  <module name="Cerise_Webhook">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Integration"/>
      <module name="Cerise_Inventory"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Sales"/>
    </sequence>
  </module>
</config>
