<?xml version="1.0"?>
<config>
  <module name="Cerise_CustomerImportExport">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_CustomerGroup"/>
      <module name="Cerise_ImportExport"/>
      <module name="Cerise_Customer"/>
    </sequence>
  </module>
</config>
