<?xml version="1.0"?>
<config>
  <module name="Cerise_Quote">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Customer"/>
    </sequence>
  </module>
</config>
