<?xml version="1.0"?>
<config>
  <module name="Cerise_OfflineShipping">
    <sequence>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Store"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_ImportExport"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Shipping"/>
    </sequence>
  </module>
</config>
