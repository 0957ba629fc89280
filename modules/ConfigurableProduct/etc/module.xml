<?xml version="1.0"?>
<config>
  <module name="Cerise_ConfigurableProduct">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_RequireJs"/>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Inventory"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_UiForm"/>
    </sequence>
  </module>
</config>
