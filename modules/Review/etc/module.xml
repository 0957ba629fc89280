<?xml version="1.0"?>
<config>
  <module name="Cerise_Review">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
    </sequence>
  </module>
</config>
