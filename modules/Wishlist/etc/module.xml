<?xml version="1.0"?>
<config>
  <module name="Cerise_Wishlist">
    <sequence>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Checkout"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Theme"/>
    </sequence>
  </module>
</config>
