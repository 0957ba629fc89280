<?xml version="1.0"?>
<config>
  <module name="Example_CatalogExtras" disabled="true">
    <sequence>
      <module name="Cerise_Config"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Cms"/>
    </sequence>
  </module>
</config>
