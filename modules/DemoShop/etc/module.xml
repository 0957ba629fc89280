<?xml version="1.0"?>
<config>
  <module name="Cerise_DemoShop">
    <sequence>
      <module name="Cerise_Media"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_ImportExport"/>
      <module name="Cerise_CatalogImportExport"/>
    </sequence>
  </module>
</config>
