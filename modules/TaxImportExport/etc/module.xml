<?xml version="1.0"?>
<config>
  <module name="Cerise_TaxImportExport">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_ImportExport"/>
      <module name="Cerise_Tax"/>
    </sequence>
  </module>
</config>
