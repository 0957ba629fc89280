<?xml version="1.0"?>
<config>
  <module name="Example_Playground" disabled="true">
    <sequence>
      <module name="Cerise_Ui"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Swatches"/>
      <module name="Cerise_Checkout"/>
    </sequence>
  </module>
</config>
