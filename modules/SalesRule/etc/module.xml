<?xml version="1.0"?>
<config>
  <module name="Cerise_SalesRule">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Rule"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_Checkout"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
    </sequence>
  </module>
</config>
