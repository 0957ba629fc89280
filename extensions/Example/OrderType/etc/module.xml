<?xml version="1.0"?>
<config>
  <module name="Example_OrderType" disabled="true">
    <sequence>
      <module name="Cerise_Ui"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_AdminOrder"/>
    </sequence>
  </module>
</config>
