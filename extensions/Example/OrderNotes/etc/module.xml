<?xml version="1.0"?>
<config>
  <module name="Example_OrderNotes" disabled="true">
    <sequence>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_Checkout"/>
    </sequence>
  </module>
</config>
