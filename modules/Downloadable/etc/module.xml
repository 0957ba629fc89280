<?xml version="1.0"?>
<config>
  <module name="Cerise_Downloadable">
    <sequence>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_Email"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_Checkout"/>
    </sequence>
  </module>
</config>
