<?xml version="1.0"?>
<config>
  <module name="Cerise_CatalogImportExport">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Config" optional="true"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_ImportExport"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_CustomerGroup"/>
      <module name="Cerise_Inventory"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_ConfigurableProduct"/>
    </sequence>
  </module>
</config>
