<?xml version="1.0"?>
<config>
  <module name="Cerise_Swatches">
    <sequence>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_ConfigurableProduct"/>
    </sequence>
  </module>
</config>
