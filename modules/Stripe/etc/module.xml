<?xml version="1.0"?>
<config>
  <module name="Cerise_Stripe">
    <sequence>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Payment"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_Checkout"/>
    </sequence>
  </module>
</config>
