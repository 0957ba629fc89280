<?xml version="1.0"?>
<config>
  <module name="Cerise_Performance">
    <sequence>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_ImportExport"/>
      <module name="Cerise_CatalogImportExport"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_OfflineShipping"/>
      <module name="Cerise_OfflinePayments"/>
    </sequence>
  </module>
</config>
