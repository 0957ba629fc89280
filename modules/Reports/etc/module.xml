<?xml version="1.0"?>
<config>
  <module name="Cerise_Reports">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Sales"/>
      <module name="Cerise_Store"/>
      <module name="Cerise_Ui"/>
    </sequence>
  </module>
</config>
