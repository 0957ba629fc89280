<?xml version="1.0"?>
<config>
  <module name="Cerise_LayeredNavigation">
    <sequence>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Catalog"/>
    </sequence>
  </module>
</config>
