<?xml version="1.0"?>
<config>
  <module name="Cerise_CatalogWidget">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Rule"/>
      <module name="Cerise_Widget"/>
    </sequence>
  </module>
</config>
