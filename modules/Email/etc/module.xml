<?xml version="1.0"?>
<config>
  <module name="Cerise_Email">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_Store"/>
      <module name="Cerise_Ui"/>
    </sequence>
  </module>
</config>
