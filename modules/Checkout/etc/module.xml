<?xml version="1.0"?>
<config>
  <module name="Cerise_Checkout">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Shipping"/>
      <module name="Cerise_Payment"/>
      <module name="Cerise_Sales"/>
    </sequence>
  </module>
</config>
