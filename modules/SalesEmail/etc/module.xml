<?xml version="1.0"?>
<config>
  <module name="Cerise_SalesEmail">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Email"/>
      <module name="Cerise_Quote"/>
      <module name="Cerise_Sales"/>
    </sequence>
  </module>
</config>
