<?xml version="1.0"?>
<config>
  <module name="Cerise_OfflinePayments">
    <sequence>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Payment"/>
      <module name="Cerise_Sales"/>
    </sequence>
  </module>
</config>
