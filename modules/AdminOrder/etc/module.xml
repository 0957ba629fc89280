<?xml version="1.0"?>
<config>
  <module name="Cerise_AdminOrder">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_CustomerGroup"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Payment"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_ConfigurableProduct" optional="true"/>
      <module name="Cerise_SalesRule" optional="true"/>
    </sequence>
  </module>
</config>
