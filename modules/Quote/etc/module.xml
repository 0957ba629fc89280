<?xml version="1.0"?>
<config>
  <module name="Cerise_Quote">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Catalog"/>
    </sequence>
  </module>
</config>
