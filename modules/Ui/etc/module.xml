<?xml version="1.0"?>
<config>
  <module name="Cerise_Ui">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Directory"/>
    </sequence>
  </module>
</config>
