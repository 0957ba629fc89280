<?xml version="1.0"?>
<config>
  <module name="Cerise_GroupedImportExport">
    <sequence>
      <module name="Cerise_ImportExport"/>
      <module name="Cerise_CatalogImportExport"/>
      <module name="Cerise_GroupedProduct"/>
    </sequence>
  </module>
</config>
