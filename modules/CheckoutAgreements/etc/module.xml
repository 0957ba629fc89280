<?xml version="1.0"?>
<config>
  <module name="Cerise_CheckoutAgreements">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_Checkout"/>
    </sequence>
  </module>
</config>
