<?xml version="1.0"?>
<config>
  <module name="Cerise_CustomOptionsImportExport">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_ImportExport"/>
      <module name="Cerise_CatalogImportExport"/>
      <module name="Cerise_CustomOptions"/>
    </sequence>
  </module>
</config>
