<?xml version="1.0"?>
<config>
  <module name="Cerise_Newsletter">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Customer"/>
      <module name="Cerise_Email"/>
      <module name="Cerise_Store"/>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Ui"/>
    </sequence>
  </module>
</config>
