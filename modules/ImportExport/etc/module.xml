<?xml version="1.0"?>
<config>
  <module name="Cerise_ImportExport">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_Media"/>
    </sequence>
  </module>
</config>
